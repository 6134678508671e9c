package errwireconnect_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"

	"connectrpc.com/connect"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"errwire/errwireconnect"
	"errwire/internal/testing/scenarios"
)

type (
	text     = wrapperspb.StringValue
	handler  = func(context.Context) error
	call     func(ctx context.Context, address string, options ...connect.ClientOption) error
	endpoint struct {
		address string
		reports scenarios.Reports
	}
)

func failing(err error) handler { return func(context.Context) error { return err } }

// routes has a method of each kind. Those that stream their response send one message first.
func routes(handle handler, options ...connect.HandlerOption) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/shop.Orders/unary", connect.NewUnaryHandlerSimple("/shop.Orders/unary", func(ctx context.Context, _ *text) (*text, error) {
		return &text{}, handle(ctx)
	}, append(options, connect.WithIdempotency(connect.IdempotencyNoSideEffects))...))
	mux.Handle("/shop.Orders/download", connect.NewServerStreamHandlerSimple("/shop.Orders/download", func(ctx context.Context, _ *text, stream *connect.ServerStream[text]) error {
		if err := stream.Send(&text{}); err != nil {
			return err
		}
		return handle(ctx)
	}, options...))
	mux.Handle("/shop.Orders/upload", connect.NewClientStreamHandlerSimple("/shop.Orders/upload", func(ctx context.Context, _ *connect.ClientStream[text]) (*text, error) {
		return &text{}, handle(ctx)
	}, options...))
	mux.Handle("/shop.Orders/bidi", connect.NewBidiStreamHandler("/shop.Orders/bidi", func(ctx context.Context, stream *connect.BidiStream[text, text]) error {
		if err := stream.Send(&text{}); err != nil {
			return err
		}
		return handle(ctx)
	}, options...))
	return mux
}

func listen(t *testing.T, handler http.Handler) string {
	server := httptest.NewUnstartedServer(handler)
	server.Config.Protocols = new(http.Protocols)
	server.Config.Protocols.SetHTTP1(true)
	server.Config.Protocols.SetUnencryptedHTTP2(true)
	server.Start()
	t.Cleanup(server.Close)
	return server.Listener.Addr().String()
}

func serve(t *testing.T, options errwireconnect.Options, handle handler) endpoint {
	reports := scenarios.NewReports()
	options.OnError = reports.OnError
	return endpoint{listen(t, routes(handle, connect.WithInterceptors(errwireconnect.ServerInterceptor(options)))), reports}
}

var withErrwire = connect.WithInterceptors(errwireconnect.ClientInterceptor(scenarios.Catalogs...))

// dial gives a client that speaks HTTP/2 on a connection of its own.
func dial(address, method string, options []connect.ClientOption) *connect.Client[text, text] {
	transport := &http.Transport{Protocols: new(http.Protocols), DisableKeepAlives: true}
	transport.Protocols.SetUnencryptedHTTP2(true)
	return connect.NewClient[text, text](&http.Client{Transport: transport}, "http://"+address+"/shop.Orders/"+method, options...)
}

func unary(ctx context.Context, address string, options ...connect.ClientOption) error {
	_, err := dial(address, "unary", options).CallUnary(ctx, connect.NewRequest(&text{Value: "SECRET"}))
	return err
}

func download(ctx context.Context, address string, options ...connect.ClientOption) error {
	stream, err := dial(address, "download", options).CallServerStream(ctx, connect.NewRequest(&text{}))
	if err != nil {
		return err
	}
	defer stream.Close()
	for stream.Receive() {
	}
	return stream.Err()
}

func upload(ctx context.Context, address string, options ...connect.ClientOption) error {
	_, err := dial(address, "upload", options).CallClientStream(ctx).CloseAndReceive()
	return err
}

func bidi(ctx context.Context, address string, options ...connect.ClientOption) error {
	stream := dial(address, "bidi", options).CallBidiStream(ctx)
	defer stream.CloseResponse()
	err := stream.CloseRequest()
	for err == nil {
		_, err = stream.Receive()
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

var kinds = map[string]call{"unary": unary, "download": download, "upload": upload, "bidi": bidi}

// eachWay runs a test with each kind of method, over each protocol.
func eachWay(t *testing.T, test func(t *testing.T, send call)) {
	for protocol, chosen := range map[string]connect.ClientOption{"Connect": connect.WithProtoJSON(), "gRPC": connect.WithGRPC(), "gRPC-Web": connect.WithGRPCWeb()} {
		for kind, send := range kinds {
			t.Run(protocol+"/"+kind, func(t *testing.T) {
				test(t, func(ctx context.Context, address string, options ...connect.ClientOption) error {
					return send(ctx, address, append(options, chosen)...)
				})
			})
		}
	}
}
