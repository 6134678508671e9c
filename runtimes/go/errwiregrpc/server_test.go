package errwiregrpc_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials/insecure"
	health "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/encoding/protojson"

	"errwire"
	"errwire/errwiregrpc"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

var (
	notFound = orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: "42"}, errwire.WithCause(errors.New("PRIVATE")))
	internal = errwiregrpc.Options{Audience: errwire.AudienceInternal}
)

// service stands on the health service, which has a unary and a streaming method. The stream sends one message first.
type service struct {
	health.UnimplementedHealthServer
	t       *testing.T
	handle  func(context.Context) error
	address string
	reports chan errwire.Report
}

func (s *service) Check(ctx context.Context, _ *health.HealthCheckRequest) (*health.HealthCheckResponse, error) {
	return &health.HealthCheckResponse{}, s.handle(ctx)
}

func (s *service) Watch(_ *health.HealthCheckRequest, stream health.Health_WatchServer) error {
	check.OK(s.t, stream.Send(&health.HealthCheckResponse{}))
	return s.handle(stream.Context())
}

func serve(t *testing.T, options errwiregrpc.Options, handle func(context.Context) error) *service {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check.OK(t, err)
	s := &service{t: t, handle: handle, address: listener.Addr().String(), reports: make(chan errwire.Report, 1000)}
	options.OnError = func(_ context.Context, report errwire.Report) { s.reports <- report }
	server := grpc.NewServer(
		grpc.UnaryInterceptor(errwiregrpc.UnaryServerInterceptor(options)),
		grpc.StreamInterceptor(errwiregrpc.StreamServerInterceptor(options)),
	)
	health.RegisterHealthServer(server, s)
	go server.Serve(listener)
	t.Cleanup(server.Stop)
	return s
}

func failing(err error) func(context.Context) error {
	return func(context.Context) error { return err }
}

// stock is a client without errwire, with the limit on trailers that Java and C-core have.
func (s *service) stock(options ...grpc.DialOption) health.HealthClient {
	options = append(options, grpc.WithTransportCredentials(insecure.NewCredentials()), grpc.WithMaxHeaderListSize(8<<10))
	connection, err := grpc.NewClient(s.address, options...)
	check.OK(s.t, err)
	s.t.Cleanup(func() { connection.Close() })
	return health.NewHealthClient(connection)
}

func (s *service) client() health.HealthClient {
	return s.stock(
		grpc.WithUnaryInterceptor(errwiregrpc.UnaryClientInterceptor(orders.Catalog)),
		grpc.WithStreamInterceptor(errwiregrpc.StreamClientInterceptor(orders.Catalog)),
	)
}

func unary(ctx context.Context, client health.HealthClient, options ...grpc.CallOption) error {
	_, err := client.Check(ctx, &health.HealthCheckRequest{}, options...)
	return err
}

func streaming(ctx context.Context, client health.HealthClient, options ...grpc.CallOption) error {
	stream, err := client.Watch(ctx, &health.HealthCheckRequest{}, options...)
	for err == nil {
		_, err = stream.Recv()
	}
	if err == io.EOF {
		return nil
	}
	return err
}

type call func(context.Context, health.HealthClient, ...grpc.CallOption) error

func eachKind(t *testing.T, test func(*testing.T, call)) {
	t.Run("unary", func(t *testing.T) { test(t, unary) })
	t.Run("streaming", func(t *testing.T) { test(t, streaming) })
}

func TestAnErrorComesBackAsItsTypeForBothAudiences(t *testing.T) {
	eachKind(t, func(t *testing.T, call call) {
		for options, causes := range map[*errwiregrpc.Options]int{{}: 0, &internal: 1} {
			s := serve(t, *options, failing(fmt.Errorf("load: %w", notFound)))
			err := call(errwire.ContextWithCorrelationID(t.Context(), "req-1"), s.client())
			got := check.As[*orders.OrderNotFoundError](t, err)
			check.Equal(t, []any{got.Details.OrderID, got.CorrelationID, got.Remote, len(got.Causes)}, []any{"42", "req-1", true, causes})
			check.Equal(t, status.Code(err), codes.NotFound)
			check.Equal(t, fmt.Sprintf("%+v", err), fmt.Sprintf("%+v", got))
			check.Equal(t, string(errwire.Encode(err)), string(errwire.Encode(got)))
			report := <-s.reports
			check.Equal(t, []any{report.Status, report.RequestID, len(s.reports)}, []any{404, "req-1", 0})
			check.Contains(t, report.Path, "/grpc.health.v1.Health/")
		}
	})
}

func TestASuccessNamesItsID(t *testing.T) {
	eachKind(t, func(t *testing.T, call call) {
		var header metadata.MD
		check.OK(t, call(errwire.ContextWithCorrelationID(t.Context(), "req-1"), serve(t, internal, failing(nil)).client(), grpc.Header(&header)))
		check.Equal(t, header["x-request-id"], []string{"req-1"})
	})
}

func TestAStockClientReadsTheStandardDetails(t *testing.T) {
	violation := errwire.WithViolations(errwire.Violation{Field: "id", Description: "Odd.", Code: "ODD"})
	s := serve(t, errwiregrpc.Options{}, failing(notFound.With(violation, errwire.WithRetryAfter(1500*time.Millisecond))))
	ctx := metadata.AppendToOutgoingContext(t.Context(), "x-request-id", "req-1", "accept-language", "de-AT")
	received := status.Convert(unary(ctx, s.stock()))
	text, err := protojson.Marshal(received.Proto())
	check.OK(t, err)
	check.Members(t, []byte(strings.ReplaceAll(string(text), "type.googleapis.com/google.rpc.", "")), `{"code":5,"message":"Order 42 was not found.","details":[
		{"@type":"ErrorInfo","reason":"ORDER_NOT_FOUND","domain":"orders","metadata":{"orderId":"42"}},
		{"@type":"RetryInfo","retryDelay":"1.500s"},
		{"@type":"RequestInfo","requestId":"req-1"},
		{"@type":"Help","links":[{"description":"Check the order number.","url":"https://docs.example.com/orders#ORDER_NOT_FOUND"}]},
		{"@type":"LocalizedMessage","locale":"de","message":"Bestellung 42 wurde nicht gefunden."},
		{"@type":"BadRequest","fieldViolations":[{"field":"id","description":"Odd.","reason":"ODD"}]}]}`)
	check.Members(t, errwire.Encode(errwiregrpc.FromStatus(received)), `{"message":"Bestellung 42 wurde nicht gefunden.","retry_after_ms":1500,
		"violations":[{"field":"id","description":"Odd.","code":"ODD"}]}`)
	check.Equal(t, len(status.Convert(unary(t.Context(), s.stock())).Details()), 5)

	last := func(category errwire.Category) any {
		details := status.Convert(unary(t.Context(), serve(t, errwiregrpc.Options{}, failing(errwire.New(category, "", violation))).stock())).Details()
		return details[len(details)-1]
	}
	check.Equal(t, last(errwire.TooManyRequests).(*errdetails.QuotaFailure).Violations[0].Subject, "id")
	check.Equal(t, last(errwire.FailedPrecondition).(*errdetails.PreconditionFailure).Violations[0].Type, "ODD")
}

func TestPrivateTextIsReportedAndNotSent(t *testing.T) {
	eachKind(t, func(t *testing.T, call call) {
		for code, handle := range map[codes.Code]func(context.Context) error{
			codes.Unknown:          failing(errors.New("db row PRIVATE")),
			codes.Internal:         func(context.Context) error { panic("db row PRIVATE") },
			codes.PermissionDenied: failing(fmt.Errorf("check: %w", status.Error(codes.PermissionDenied, "db row PRIVATE"))),
		} {
			s := serve(t, errwiregrpc.Options{}, handle)
			var trailer metadata.MD
			received := status.Convert(call(t.Context(), s.stock(), grpc.Trailer(&trailer)))
			check.Equal(t, received.Code(), code)
			check.Lacks(t, received.Proto().String(), "PRIVATE", ".go:")
			report := <-s.reports
			check.Contains(t, report.Err.Message, "db row PRIVATE")
			check.Equal(t, trailer["x-request-id"], []string{report.CorrelationID})
		}
	})
}

func TestADependencysStatusIsNotTheAnswer(t *testing.T) {
	dependency := serve(t, internal, failing(errwire.New(errwire.Unauthorized, ""))).client()
	s := serve(t, errwiregrpc.Options{}, func(ctx context.Context) error { return unary(ctx, dependency) })
	err := unary(errwire.ContextWithCorrelationID(t.Context(), "req-1"), s.client())
	check.Is(t, err, errwire.ErrDownstream)
	check.Equal(t, []any{status.Code(err), (<-s.reports).Err.CorrelationID}, []any{codes.Internal, "req-1"})
}

func TestTheCallerSeesTheTrueCodeOfAnErrorOfAnySize(t *testing.T) {
	long := strings.Repeat("界", 2000)
	for _, options := range []errwiregrpc.Options{{}, internal} {
		for _, sent := range []error{
			errwire.New(errwire.NotFound, long),
			errwire.New(errwire.NotFound, long[:2040], errwire.WithCode(long), errwire.WithCorrelationID(long), errwire.WithDetail("a", long)),
			notFound.With(errwire.WithCause(slices.Repeat([]error{notFound}, 2000)...), errwire.WithViolations(make([]errwire.Violation, 10_000)...)),
			orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: long + long}),
		} {
			ctx := metadata.AppendToOutgoingContext(t.Context(), "accept-language", "de")
			received := status.Convert(unary(ctx, serve(t, options, failing(sent)).stock()))
			check.Equal(t, received.Code(), codes.NotFound)
			check.Equal(t, len(received.Message()) <= 512 && !strings.Contains(received.Message(), "\ufffd"), true)
		}
		s := serve(t, options, failing(errwire.New(errwire.Conflict, "disk 95% full, 100%25")))
		check.Equal(t, status.Convert(unary(t.Context(), s.stock())).Message(), "disk 95% full, 100%25")
	}
}

func TestAnIDThatMetadataCannotHoldGivesAValidAnswer(t *testing.T) {
	for _, id := range []string{"注文-1", "a\nb"} {
		s := serve(t, internal, failing(notFound.With(errwire.WithCorrelationID(id))))
		err := unary(errwire.ContextWithCorrelationID(t.Context(), id), s.client())
		check.Equal(t, check.As[*orders.OrderNotFoundError](t, err).CorrelationID, id)
	}
}

func TestAThousandCallsAtOnceEachKeepTheirOwnID(t *testing.T) {
	client := serve(t, errwiregrpc.Options{}, failing(notFound)).client()
	var done sync.WaitGroup
	for i := range 1000 {
		done.Add(1)
		go func() {
			defer done.Done()
			err := unary(errwire.ContextWithCorrelationID(t.Context(), fmt.Sprint("req-", i)), client)
			check.Equal(t, errwire.ToApplicationError(err).CorrelationID, fmt.Sprint("req-", i))
		}()
	}
	done.Wait()
}

func TestAClientsRetryPolicyStillApplies(t *testing.T) {
	var tries atomic.Int32
	s := serve(t, internal, func(context.Context) error {
		if tries.Add(1) < 3 {
			return errwire.Unavailable
		}
		return nil
	})
	check.OK(t, unary(t.Context(), s.stock(grpc.WithDefaultServiceConfig(`{"methodConfig":[{"name":[{}],"retryPolicy":{
		"maxAttempts":3,"initialBackoff":"0.001s","maxBackoff":"0.001s","backoffMultiplier":1,"retryableStatusCodes":["UNAVAILABLE"]}}]}`))))
}
