package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"reflect"
	"strings"

	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"errwire"
	"errwire/errwiregrpc"
	"errwire/errwirehttp"
	"peer/gen/billing"
)

type call struct {
	Via, Target, Request, Method, ID string
	Headers                          map[string]string
}

func (c call) send(ctx context.Context) error {
	if c.Via == "http" {
		request := must(http.NewRequestWithContext(ctx, c.Method, c.Target, nil))
		for name, value := range c.Headers {
			request.Header.Set(name, value)
		}
		response, err := errwirehttp.Client{Catalogs: []*errwire.Catalog{billing.Catalog}}.Do(request)
		if err != nil {
			return err
		}
		return response.Body.Close()
	}
	options := []grpc.DialOption{grpc.WithTransportCredentials(insecure.NewCredentials())}
	if c.Via == "grpc" {
		options = append(options, grpc.WithUnaryInterceptor(errwiregrpc.UnaryClientInterceptor(billing.Catalog)))
	}
	conn := must(grpc.NewClient(c.Target, options...))
	defer conn.Close()
	ctx = metadata.NewOutgoingContext(ctx, metadata.New(c.Headers))
	return conn.Invoke(ctx, failMethod, wrapperspb.String(c.Request), &wrapperspb.StringValue{})
}

func stockStatus(err error) any {
	received := status.Convert(err).Proto()
	details := map[string]json.RawMessage{}
	for _, detail := range received.Details {
		name := string(detail.MessageName())
		if details[name] = nil; strings.HasPrefix(name, "google.rpc.") {
			details[name] = must(protojson.Marshal(must(detail.UnmarshalNew())))
		}
	}
	return map[string]any{"code": received.Code, "message": received.Message, "details": details}
}

func restored(err error) any {
	var text string
	if declined := (*billing.PaymentDeclinedError)(nil); errors.As(err, &declined) {
		d := declined.Details
		text += fmt.Sprintln(d.Amount+1, d.At.UnixMilli(), d.Tries[0]+d.Tries[1], !d.Final)
	}
	if locked := (*billing.AccountLockedError)(nil); errors.As(err, &locked) {
		text += fmt.Sprintln(locked.Details.Account + 1)
	}
	return map[string]any{"type": typeOf(err), "computed": strings.Fields(text), "description": json.RawMessage(errwire.Encode(err))}
}

// typeOf looks through the wrapper that keeps a call's gRPC status. Go has no type for each category.
func typeOf(err error) string {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return reflect.TypeOf(err).Elem().Name()
}
