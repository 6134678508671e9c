// Command kratos is a peer made of stock Kratos parts, with no errwire in it.
//
//	kratos serve                prints its addresses, and answers with errors until stdin closes
//	kratos call ADDRESS PATH    prints the error that a Kratos HTTP client reads there
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	kratoserrors "github.com/go-kratos/kratos/v2/errors"
	"github.com/go-kratos/kratos/v2/log"
	"github.com/go-kratos/kratos/v2/transport/grpc"
	"github.com/go-kratos/kratos/v2/transport/http"
	stockgrpc "google.golang.org/grpc"
)

func main() {
	log.SetLogger(log.NewStdLogger(io.Discard))
	err := errors.New("usage: kratos serve | kratos call ADDRESS PATH")
	switch args := os.Args[1:]; {
	case len(args) == 1 && args[0] == "serve":
		err = serve()
	case len(args) == 3 && args[0] == "call":
		err = call(args[1], args[2])
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func tooManyOrders() error {
	return kratoserrors.New(429, "TOO_MANY_ORDERS", "订单太多").WithMetadata(map[string]string{"limit": "30"})
}

func serve() error {
	web := http.NewServer(http.Address("127.0.0.1:0"))
	for path, failure := range map[string]error{
		"/declared":   tooManyOrders(),
		"/undeclared": kratoserrors.Conflict("UserExists", "the name is taken"),
		"/plain":      errors.New("disk 95% full"),
	} {
		web.Route("/").GET(path, func(http.Context) error { return failure })
	}
	rpc := grpc.NewServer(
		grpc.Address("127.0.0.1:0"),
		grpc.Options(stockgrpc.UnknownServiceHandler(func(any, stockgrpc.ServerStream) error { return tooManyOrders() })),
	)

	webURL, webErr := web.Endpoint()
	rpcURL, rpcErr := rpc.Endpoint()
	if err := errors.Join(webErr, rpcErr); err != nil {
		return err
	}
	done := make(chan error)
	go func() { done <- web.Start(context.Background()) }()
	go func() { done <- rpc.Start(context.Background()) }()
	go func() {
		_, err := io.Copy(io.Discard, os.Stdin)
		done <- err
	}()
	if err := json.NewEncoder(os.Stdout).Encode(map[string]string{"http": webURL.Host, "grpc": rpcURL.Host}); err != nil {
		return err
	}
	return <-done
}

func call(address, path string) error {
	client, err := http.NewClient(context.Background(), http.WithEndpoint(address), http.WithTimeout(time.Minute))
	if err != nil {
		return err
	}
	defer client.Close()
	var reply struct{}
	failure := client.Invoke(context.Background(), "GET", path, nil, &reply)
	if failure == nil {
		return errors.New("the call succeeded")
	}
	read := kratoserrors.FromError(failure)
	return json.NewEncoder(os.Stdout).Encode(map[string]any{
		"code":     read.Code,
		"reason":   read.Reason,
		"message":  read.Message,
		"metadata": read.Metadata,
	})
}
