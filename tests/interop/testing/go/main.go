// The peer in Go. ../peer.ts says what a peer does.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os"

	"google.golang.org/grpc"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"errwire"
	"errwire/errwiregrpc"
	"errwire/errwirehttp"
)

const failMethod = "/interop.Peer/Fail"

var forward = []string{"partner"}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func listen(serve func(net.Listener) error) string {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	go func() { panic(serve(listener)) }()
	return listener.Addr().String()
}

func serveHTTP(audience errwire.Audience) string {
	handler := errwirehttp.HandlerFunc(func(w http.ResponseWriter, r *http.Request) error {
		err := carryOut(r.Context(), r.URL.Query().Get("plan"))
		if err == nil {
			w.WriteHeader(http.StatusNoContent)
		}
		return err
	})
	boundary := errwirehttp.Middleware(errwirehttp.Options{Audience: audience, Forward: forward})
	return listen((&http.Server{Handler: boundary(handler)}).Serve)
}

func serveGRPC(audience errwire.Audience) string {
	fail := func(_ any, ctx context.Context, read func(any) error, intercept grpc.UnaryServerInterceptor) (any, error) {
		var request wrapperspb.StringValue
		if err := read(&request); err != nil {
			return nil, err
		}
		return intercept(ctx, &request, &grpc.UnaryServerInfo{FullMethod: failMethod}, func(ctx context.Context, _ any) (any, error) {
			return &wrapperspb.StringValue{}, carryOut(ctx, request.Value)
		})
	}
	boundary := errwiregrpc.UnaryServerInterceptor(errwiregrpc.Options{Audience: audience, Forward: forward})
	server := grpc.NewServer(grpc.UnaryInterceptor(boundary))
	server.RegisterService(&grpc.ServiceDesc{ServiceName: "interop.Peer", Methods: []grpc.MethodDesc{{MethodName: "Fail", Handler: fail}}}, nil)
	return listen(server.Serve)
}

func printLine(value any) {
	fmt.Printf("%s\n", must(json.Marshal(value)))
}

func main() {
	printLine(map[string]map[string]string{
		"http": {"public": serveHTTP(errwire.AudiencePublic), "internal": serveHTTP(errwire.AudienceInternal)},
		"grpc": {"public": serveGRPC(errwire.AudiencePublic), "internal": serveGRPC(errwire.AudienceInternal)},
	})
	for calls := json.NewDecoder(os.Stdin); calls.More(); {
		var c call
		if err := calls.Decode(&c); err != nil {
			panic(err)
		}
		if err := c.send(errwire.ContextWithCorrelationID(context.Background(), c.ID)); err == nil {
			printLine(nil)
		} else if c.Via == "stock" {
			printLine(stockStatus(err))
		} else {
			printLine(restored(err))
		}
	}
}
