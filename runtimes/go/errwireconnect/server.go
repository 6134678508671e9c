// Package errwireconnect answers failed connect-go calls with errors that stock clients can read, and restores the error
// in clients. It works over the Connect, gRPC and gRPC-Web protocols.
package errwireconnect

import (
	"context"
	"net/http"
	"slices"

	"connectrpc.com/connect"

	"errwire"
	"errwire/errwireboundary"
	"errwire/internal/boundary"
	"errwire/internal/rpc"
)

// Options set up a boundary. The zero value answers the public, and logs what is serious to stderr.
type Options struct {
	// Audience defaults to public.
	Audience errwire.Audience
	// AudienceFunc takes the place of Audience. Go by who the caller has proved to be, never by a header alone.
	AudienceFunc func(ctx context.Context, procedure string) errwire.Audience
	// Forward lists the domains whose remote errors the public gets as they are. "*" allows all.
	Forward []string
	// Map may replace an error. Nil keeps it. A replacement without causes gets the original as its cause.
	Map func(error) error
	// OnError is told of each failure once, in place of the log on stderr.
	OnError func(context.Context, errwire.Report)
	// Expose lets the public read the message of a handler's own connect.Error, where its code stands for an HTTP status
	// below 500.
	Expose bool
}

// ServerInterceptor is the boundary. It gives each call a correlation ID, which [errwire.CorrelationID] finds in its
// context and the answer names in X-Request-Id, and it answers errors and panics. Put it first in connect.WithInterceptors.
//
// It does nothing in a client.
func ServerInterceptor(options Options) connect.Interceptor {
	return server{rpc.Options(options).Boundary(recognise)}
}

type server struct{ boundary *errwireboundary.Boundary }

func (s server) WrapUnary(next connect.UnaryFunc) connect.UnaryFunc {
	return func(ctx context.Context, request connect.AnyRequest) (response connect.AnyResponse, err error) {
		info, isHandler := connect.CallInfoForHandlerContext(ctx)
		if request.Spec().IsClient || !isHandler {
			return next(ctx, request)
		}
		call := begin(ctx, request.HTTPMethod(), info)
		err = s.serve(call, func() (err error) {
			// A handler may give every caller the same response, so the ID is never put there.
			if response, err = next(call.ctx, request); err == nil && response != nil {
				call.named = namesID(response.Header(), response.Trailer())
			}
			return err
		})
		return response, err
	}
}

func (s server) WrapStreamingHandler(next connect.StreamingHandlerFunc) connect.StreamingHandlerFunc {
	return func(ctx context.Context, conn connect.StreamingHandlerConn) error {
		call := begin(ctx, http.MethodPost, conn)
		return s.serve(call, func() error { return next(call.ctx, handlerConn{conn, call}) })
	}
}

func (server) WrapStreamingClient(next connect.StreamingClientFunc) connect.StreamingClientFunc {
	return next
}

func (s server) serve(call *served, handle func() error) (err error) {
	defer func() {
		if value := recover(); value == http.ErrAbortHandler {
			panic(value)
		} else if value != nil {
			err = errwireboundary.Recovered(value)
		}
		if err == nil || call.request.Method == http.MethodGet && isNotModified(err) {
			call.announce()
		} else {
			err = s.answer(call, err)
		}
	}()
	return handle()
}

func (s server) answer(call *served, err error) *connect.Error {
	// Connect sends these by itself.
	sent := call.ResponseTrailer().Clone()
	if named := call.ResponseHeader()[boundary.RequestID]; len(named) > 0 && !namesID(sent) {
		sent[boundary.RequestID] = named
	}
	request := call.request
	request.ResponseHeader = sent
	answer := s.boundary.Answer(call.ctx, recognise(err), request)

	failed, stated := ToError(answer), boundary.DecisionOf(answer).Stated
	if namesID(stated) {
		failed.Meta().Del(boundary.RequestID)
	}
	for name, lines := range stated {
		for _, line := range lines {
			if !slices.Contains(sent[name], line) {
				failed.Meta().Add(name, line)
			}
		}
	}
	return failed
}
