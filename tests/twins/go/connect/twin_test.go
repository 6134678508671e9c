package connect_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"

	"connectrpc.com/connect"
	"google.golang.org/grpc/codes"
	health "google.golang.org/grpc/health/grpc_health_v1"

	"errwire/errwireconnect"
	"twins/twin"
)

type (
	request  = health.HealthCheckRequest
	response = health.HealthCheckResponse
	orders   struct{ *twin.Service }
)

func (o orders) handle(ctx context.Context, way string, send func()) error {
	defer func() {
		if value := recover(); value != nil {
			o.Tracker.Recover(value)
			panic(value)
		}
	}()
	call, _ := connect.CallInfoForHandlerContext(ctx)
	o.Note(call.Spec().Procedure, call.Peer().Protocol, call.HTTPMethod())
	refuse := func(code connect.Code, name, value string) error {
		failed := connect.NewError(code, errors.New(twin.Private))
		failed.Meta().Set(name, value)
		return failed
	}
	switch {
	case call.RequestHeader().Get("Authorization") == "":
		return refuse(connect.CodeUnauthenticated, "Www-Authenticate", `Basic realm="shop"`)
	case way == "pushback":
		return refuse(connect.CodeUnavailable, "Grpc-Retry-Pushback-Ms", "-1")
	case way == "cached":
		return connect.NewNotModifiedError(http.Header{"Etag": {`"v1"`}})
	case way == "named":
		call.ResponseHeader().Set("X-Request-Id", "the-service's-own")
	}
	call.ResponseHeader().Set("Set-Cookie", "theme=dark")
	call.ResponseTrailer().Set("Trace-Bin", connect.EncodeBinaryHeader([]byte{0, 0xff}))
	send()
	if way == "own" {
		return refuse(connect.CodePermissionDenied, "Cost", "3")
	}
	return o.Order(ctx, way)
}

func start(s *twin.Service) (string, func()) {
	first := connect.WithRecover(func(context.Context, connect.Spec, http.Header, any) error {
		return connect.NewError(connect.CodeInternal, errors.New("crashed"))
	})
	if s.WithErrwire {
		first = connect.WithInterceptors(errwireconnect.ServerInterceptor(errwireconnect.Options{OnError: s.OnError}))
	}
	const check, watch = health.Health_Check_FullMethodName, health.Health_Watch_FullMethodName
	mux := http.NewServeMux()
	mux.Handle(check, connect.NewUnaryHandlerSimple(check, func(ctx context.Context, r *request) (*response, error) {
		return &response{}, orders{s}.handle(ctx, r.Service, func() {})
	}, first, connect.WithIdempotency(connect.IdempotencyNoSideEffects)))
	mux.Handle(watch, connect.NewServerStreamHandlerSimple(watch, func(ctx context.Context, r *request, stream *connect.ServerStream[response]) error {
		return orders{s}.handle(ctx, r.Service, func() { s.Note(stream.Send(&response{})) })
	}, first))
	return s.Serve(mux)
}

func TestAStockGRPCClient(t *testing.T) {
	twin.RunRPC(t, start, twin.Calls, map[string]twin.Call{
		"an ID of the service's own": {Way: "named"},
		"a 304 that is none":         {Way: "cached", Stock: codes.Unknown, Report: "error 500"},
	})
}

func TestTheConnectProtocol(t *testing.T) {
	for way, c := range map[string]struct {
		stock, ours int
		report      string
	}{
		"none":     {200, 200, ""},
		"named":    {200, 200, ""},
		"cached":   {304, 304, ""},
		"own":      {403, 403, "info 403"},
		"pushback": {503, 503, "error 503"},
		"timeout":  {504, 504, "error 504"},
		"foreign":  {500, 500, "error 500"},
		"declared": {500, 404, "info 404"},
	} {
		t.Run(way, func(t *testing.T) {
			stock, ours := twin.NewService(t, false), twin.NewService(t, true)
			theirs, theirBody := get(t, stock, way)
			mine, myBody := get(t, ours, way)
			twin.Same(t, "statuses", []int{theirs.StatusCode, mine.StatusCode}, []int{c.stock, c.ours})
			twin.Same(t, "request IDs", len(mine.Header.Values("X-Request-Id")), 1)
			twin.NothingPrivate(t, mine.Header, myBody)
			expected, actual := twin.LinesOf(theirs.Header), twin.LinesOf(mine.Header)
			twin.ForgetAllowed(t, "http", expected, actual, c.report != "")
			twin.Same(t, "headers", actual, expected)
			if c.report == "" {
				twin.Same(t, "body", myBody, theirBody)
			}
			twin.SeenAlike(t, stock, ours, twin.Expectation{Report: c.report, SameStatus: c.stock == c.ours})
		})
	}
}

func get(t *testing.T, s *twin.Service, way string) (*http.Response, string) {
	address, stop := start(s)
	defer stop()
	query := strings.ReplaceAll(`?encoding=json&message={"service":"`+way+`"}`, `"`, "%22")
	asked, err := http.NewRequest("GET", "http://"+address+health.Health_Check_FullMethodName+query, nil)
	twin.OK(t, err)
	asked.Header.Set("Authorization", "Bearer ann")
	answer, err := http.DefaultClient.Do(asked)
	twin.OK(t, err)
	defer answer.Body.Close()
	body, err := io.ReadAll(answer.Body)
	twin.OK(t, err)
	return answer, string(body)
}
