// Package errwiregrpc answers failed grpc-go calls with a google.rpc.Status that stock clients can read, and restores
// the error in clients.
package errwiregrpc

import (
	"context"
	"strings"
	"sync"

	"google.golang.org/grpc"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/wire"
)

const requestID = "x-request-id"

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
}

// UnaryServerInterceptor is the boundary. It gives each call a correlation ID, which [errwire.CorrelationID] finds in
// its context and the answer names in x-request-id, and it answers errors and panics. Put it first in a chain.
func UnaryServerInterceptor(options Options) grpc.UnaryServerInterceptor {
	return func(ctx context.Context, request any, info *grpc.UnaryServerInfo, handler grpc.UnaryHandler) (response any, err error) {
		err = options.serve(ctx, info.FullMethod, func(ctx context.Context, _ func()) (err error) {
			response, err = handler(ctx, request)
			return err
		})
		return response, err
	}
}

// StreamServerInterceptor is [UnaryServerInterceptor] for streams. An error may follow any number of messages.
func StreamServerInterceptor(options Options) grpc.StreamServerInterceptor {
	return func(server any, stream grpc.ServerStream, info *grpc.StreamServerInfo, handler grpc.StreamHandler) error {
		return options.serve(stream.Context(), info.FullMethod, func(ctx context.Context, announce func()) error {
			return handler(server, &serverStream{stream, ctx, announce})
		})
	}
}

func (o *Options) serve(ctx context.Context, method string, handle func(ctx context.Context, announce func()) error) (err error) {
	values := func(name string) []string { return metadata.ValueFromIncomingContext(ctx, name) }
	id := boundary.Correlate(func(name string) string { return first(values(name)) }, "")
	ctx = errwire.ContextWithCorrelationID(ctx, id)
	// A header that is set ahead of a failure is sent ahead of it, and a client never retries a call that had headers.
	announce := sync.OnceFunc(func() {
		if naming := metadata.Pairs(requestID, id); grpc.SetHeader(ctx, naming) != nil {
			_ = grpc.SetTrailer(ctx, naming)
		}
	})
	defer func() {
		if value := recover(); value != nil {
			err = boundary.Recovered(value)
		}
		if err == nil {
			announce()
			return
		}
		exchange := boundary.Exchange{
			Context: ctx, ID: id, Method: "POST", Path: method, AcceptLanguage: strings.Join(values("accept-language"), ","),
			Forward: o.Forward, Map: o.Map, OnError: o.OnError, Recognise: recognise,
			Audience: func() errwire.Audience {
				if o.AudienceFunc != nil {
					return o.AudienceFunc(ctx, method)
				}
				return o.Audience
			},
		}
		decision := exchange.Decide(err)
		if exchange.AcceptLanguage == "" {
			decision.Locale = ""
		}
		// It fails only where the caller has gone.
		_ = grpc.SetTrailer(ctx, metadata.Pairs(requestID, decision.ID))
		err = status.ErrorProto(writeStatus(decision))
	}()
	return handle(ctx, announce)
}

func first(values []string) string {
	if len(values) == 0 {
		return ""
	}
	return values[0]
}

func recognise(err error) (errwire.Category, int) {
	own, isStatus := err.(interface{ GRPCStatus() *status.Status })
	// What a dependency answered is never this service's own status.
	if _, isRemote := err.(*callError); isStatus && !isRemote {
		if category := wire.CategoryOfGRPC(int(own.GRPCStatus().Code()), ""); category != nil {
			return errwire.Category(category.Name), category.Status
		}
	}
	return "", 0
}

type serverStream struct {
	grpc.ServerStream
	ctx      context.Context
	announce func()
}

func (s *serverStream) Context() context.Context { return s.ctx }

func (s *serverStream) SendHeader(header metadata.MD) error {
	s.announce()
	return s.ServerStream.SendHeader(header)
}

func (s *serverStream) SendMsg(message any) error {
	s.announce()
	return s.ServerStream.SendMsg(message)
}
