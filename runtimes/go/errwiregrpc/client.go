package errwiregrpc

import (
	"context"
	"slices"
	"strings"

	"google.golang.org/grpc"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/link"
	"errwire/internal/rpc"
)

// UnaryClientInterceptor sends the correlation ID of each call's context as x-request-id, and restores its error.
// errors.Is and errors.As find the restored error in what a call returns, and status.Code goes on working.
func UnaryClientInterceptor(catalogs ...*errwire.Catalog) grpc.UnaryClientInterceptor {
	return func(ctx context.Context, method string, request, reply any, conn *grpc.ClientConn, invoke grpc.UnaryInvoker, options ...grpc.CallOption) error {
		var header, trailer metadata.MD
		err := invoke(sendID(ctx), method, request, reply, conn, append(slices.Clip(options), grpc.Header(&header), grpc.Trailer(&trailer))...)
		return outgoing{ctx, conn, method, catalogs}.restore(err, func() (_, _ metadata.MD) { return header, trailer })
	}
}

// StreamClientInterceptor is [UnaryClientInterceptor] for streams. io.EOF stays as it is.
func StreamClientInterceptor(catalogs ...*errwire.Catalog) grpc.StreamClientInterceptor {
	return func(ctx context.Context, desc *grpc.StreamDesc, conn *grpc.ClientConn, method string, open grpc.Streamer, options ...grpc.CallOption) (grpc.ClientStream, error) {
		c := outgoing{ctx, conn, method, catalogs}
		stream, err := open(sendID(ctx), desc, conn, method, options...)
		if err != nil {
			return nil, c.restore(err, nothingReceived)
		}
		return &clientStream{stream, c}, nil
	}
}

func sendID(ctx context.Context) context.Context {
	stated, _ := metadata.FromOutgoingContext(ctx)
	if id := errwire.CorrelationID(ctx); boundary.IsCorrelationID(id) && len(stated[requestID]) == 0 {
		return metadata.AppendToOutgoingContext(ctx, requestID, id)
	}
	return ctx
}

// outgoing is one call to a dependency.
type outgoing struct {
	// The stream's own context ends with the stream, whatever the cause. This is the caller's.
	ctx      context.Context
	conn     *grpc.ClientConn
	method   string
	catalogs []*errwire.Catalog
}

func nothingReceived() (header, trailer metadata.MD) { return nil, nil }

func (c outgoing) restore(err error, metadataOf func() (header, trailer metadata.MD)) error {
	failed, ok := err.(interface{ GRPCStatus() *status.Status })
	if _, again := err.(*callError); again || !ok {
		return err
	}
	received := asSent(failed.GRPCStatus())
	header, trailer := metadataOf()
	restored := unanswered(c.ctx, received, header, trailer)
	if restored == nil {
		restored = readStatus(received, strings.Join(trailer[requestID], ", "), c.catalogs)
	}
	return &callError{rpc.Restored{Err: link.Called(restored, "POST "+c.host()+c.method)}, received}
}

// host is the endpoint of a target such as dns:///orders.internal:50051.
func (c outgoing) host() string {
	if c.conn == nil {
		return ""
	}
	_, rest, _ := strings.Cut(c.conn.CanonicalTarget(), "://")
	_, endpoint, _ := strings.Cut(rest, "/")
	return endpoint[strings.LastIndex(endpoint, "@")+1:]
}

// callError answers as the restored error, and keeps the status for code that asks grpc-go for it.
type callError struct {
	rpc.Restored
	received *status.Status
}

func (e *callError) GRPCStatus() *status.Status { return e.received }

type clientStream struct {
	grpc.ClientStream
	call outgoing
}

func (s *clientStream) SendMsg(message any) error {
	return s.call.restore(s.ClientStream.SendMsg(message), nothingReceived)
}

func (s *clientStream) RecvMsg(message any) error {
	err := s.call.restore(s.ClientStream.RecvMsg(message), func() (header, trailer metadata.MD) {
		header, _ = s.Header()
		return header, s.Trailer()
	})
	if failed, ok := err.(*callError); ok {
		link.EndsStream(failed.Err)
	}
	return err
}
