package errwiregrpc

import (
	"context"
	"fmt"
	"log/slog"
	"slices"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/internal/boundary"
)

// UnaryClientInterceptor sends the correlation ID of each call's context as x-request-id, and restores its error.
// errors.Is and errors.As find the restored error in what a call returns, and status.Code goes on working.
func UnaryClientInterceptor(catalogs ...*errwire.Catalog) grpc.UnaryClientInterceptor {
	return func(ctx context.Context, method string, request, reply any, conn *grpc.ClientConn, invoke grpc.UnaryInvoker, options ...grpc.CallOption) error {
		var trailer metadata.MD
		err := invoke(sendID(ctx), method, request, reply, conn, append(slices.Clip(options), grpc.Trailer(&trailer))...)
		return restore(ctx, err, func() metadata.MD { return trailer }, catalogs)
	}
}

// StreamClientInterceptor is [UnaryClientInterceptor] for streams. io.EOF stays as it is.
func StreamClientInterceptor(catalogs ...*errwire.Catalog) grpc.StreamClientInterceptor {
	return func(ctx context.Context, desc *grpc.StreamDesc, conn *grpc.ClientConn, method string, open grpc.Streamer, options ...grpc.CallOption) (grpc.ClientStream, error) {
		stream, err := open(sendID(ctx), desc, conn, method, options...)
		if err != nil {
			return nil, restore(ctx, err, noTrailer, catalogs)
		}
		return &clientStream{stream, ctx, catalogs}, nil
	}
}

func sendID(ctx context.Context) context.Context {
	outgoing, _ := metadata.FromOutgoingContext(ctx)
	if id := errwire.CorrelationID(ctx); boundary.IsCorrelationID(id) && len(outgoing[requestID]) == 0 {
		return metadata.AppendToOutgoingContext(ctx, requestID, id)
	}
	return ctx
}

func noTrailer() metadata.MD { return nil }

func restore(ctx context.Context, err error, trailer func() metadata.MD, catalogs []*errwire.Catalog) error {
	failed, ok := err.(interface{ GRPCStatus() *status.Status })
	if _, again := err.(*callError); again || !ok {
		return err
	}
	received := asSent(failed.GRPCStatus())
	if code := received.Code(); ctx.Err() != nil && (code == codes.Canceled || code == codes.DeadlineExceeded) {
		// The caller's own context ended the call, so this is no dependency's answer.
		return &callError{errwire.Wrap(ctx.Err(), ""), received}
	}
	return &callError{readStatus(received, first(trailer()[requestID]), catalogs), received}
}

// callError answers as the restored error, and keeps the status for code that asks grpc-go for it.
type callError struct {
	restored error
	received *status.Status
}

func (e *callError) Error() string              { return e.restored.Error() }
func (e *callError) Unwrap() error              { return e.restored }
func (e *callError) GRPCStatus() *status.Status { return e.received }
func (e *callError) LogValue() slog.Value       { return slog.AnyValue(e.restored) }

func (e *callError) Format(state fmt.State, verb rune) {
	fmt.Fprintf(state, fmt.FormatString(state, verb), e.restored)
}

type clientStream struct {
	grpc.ClientStream
	// The stream's own context ends with the stream, whatever the cause.
	caller   context.Context
	catalogs []*errwire.Catalog
}

func (s *clientStream) SendMsg(message any) error {
	return restore(s.caller, s.ClientStream.SendMsg(message), noTrailer, s.catalogs)
}

func (s *clientStream) RecvMsg(message any) error {
	return restore(s.caller, s.ClientStream.RecvMsg(message), s.Trailer, s.catalogs)
}
