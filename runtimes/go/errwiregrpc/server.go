// Package errwiregrpc answers failed grpc-go calls with a google.rpc.Status that stock clients can read, and restores
// the error in clients.
package errwiregrpc

import (
	"context"
	"net/http"

	"google.golang.org/grpc"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/errwireboundary"
	"errwire/internal/boundary"
	"errwire/internal/rpc"
	"errwire/internal/wire"
)

const requestID = rpc.RequestID

// Options set up a boundary. The zero value answers the public, and logs what is serious to stderr.
type Options struct {
	// Audience defaults to public.
	Audience errwire.Audience
	// AudienceFunc takes the place of Audience. Go by who the caller has proved to be, never by metadata alone.
	AudienceFunc func(ctx context.Context, fullMethod string) errwire.Audience
	// Forward lists the domains whose remote errors the public gets as they are. "*" allows all.
	Forward []string
	// Map may replace an error. Nil keeps it. A replacement without causes gets the original as its cause.
	Map func(error) error
	// OnError is told of each failure once, in place of the log on stderr.
	OnError func(context.Context, errwire.Report)
	// Expose lets the public read the message of a handler's own status, where its code stands for an HTTP status below 500.
	Expose bool
}

// UnaryServerInterceptor is the boundary. It gives each call a correlation ID, which [errwire.CorrelationID] finds in
// its context and the answer names in x-request-id, and it answers errors and panics. Put it first in a chain.
func UnaryServerInterceptor(options Options) grpc.UnaryServerInterceptor {
	b := rpc.Options(options).Boundary(recognise)
	return func(ctx context.Context, request any, info *grpc.UnaryServerInfo, handler grpc.UnaryHandler) (response any, err error) {
		err = serve(ctx, b, info.FullMethod, func(call *served) (err error) {
			response, err = handler(call.ctx, request)
			return err
		})
		return response, err
	}
}

// StreamServerInterceptor is [UnaryServerInterceptor] for streams. An error may follow any number of messages.
func StreamServerInterceptor(options Options) grpc.StreamServerInterceptor {
	b := rpc.Options(options).Boundary(recognise)
	return func(server any, stream grpc.ServerStream, info *grpc.StreamServerInfo, handler grpc.StreamHandler) error {
		return serve(stream.Context(), b, info.FullMethod, func(call *served) error {
			return handler(server, &serverStream{stream, call})
		})
	}
}

func serve(ctx context.Context, b *errwireboundary.Boundary, method string, handle func(*served) error) (err error) {
	incoming, _ := metadata.FromIncomingContext(ctx)
	request := errwireboundary.Request{Method: http.MethodPost, Path: method, Header: http.Header(incoming)}
	call := &served{ctx: errwireboundary.Correlate(ctx, request)}
	defer func() {
		if value := recover(); value != nil {
			err = errwireboundary.Recovered(value)
		}
		if err == nil {
			call.announce(call.trailer())
			return
		}
		header, trailer := call.header(), call.trailer()
		named := len(trailer[requestID]) > 0
		if !named && len(header[requestID]) > 0 {
			trailer[requestID] = header[requestID]
		}
		request.ResponseHeader = http.Header(trailer)
		answer := b.Answer(call.ctx, recognise(err), request)
		added := Trailer(answer)
		if named {
			added.Delete(requestID)
		}
		// It fails only where the caller has gone.
		_ = grpc.SetTrailer(ctx, added)
		err = ToStatus(answer).Err()
	}()
	return handle(call)
}

// recognise gives a handler's own status its category.
func recognise(err error) error {
	var own *status.Status
	boundary.Holds(err, func(err error) bool {
		failed, isStatus := err.(interface{ GRPCStatus() *status.Status })
		// What a call to a dependency gave is never this service's own status.
		if _, called := err.(*callError); isStatus && !called {
			own = failed.GRPCStatus()
		}
		return own != nil
	})
	category := wire.CategoryOfGRPC(int(own.Code()), "")
	if category == nil {
		return err
	}
	return &errwireboundary.StatusError{Err: err, Category: errwire.Category(category.Name), Text: own.Message()}
}
