package errwiregateway_test

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"path"
	"strings"
	"testing"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials/insecure"
	health "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	"errwire"
	"errwire/errwiregateway"
	"errwire/errwiregrpc"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
	"errwire/internal/testing/scenarios"
)

type backend struct {
	health.UnimplementedHealthServer
	handle func(context.Context) error
}

func (b backend) Check(ctx context.Context, _ *health.HealthCheckRequest) (*health.HealthCheckResponse, error) {
	return &health.HealthCheckResponse{Status: health.HealthCheckResponse_SERVING}, b.handle(ctx)
}

func (b backend) Watch(_ *health.HealthCheckRequest, stream health.Health_WatchServer) error {
	if err := stream.Send(&health.HealthCheckResponse{}); err != nil {
		return err
	}
	return b.handle(stream.Context())
}

// dial starts a backend, which is stock where it has no audience.
func dial(t *testing.T, audience errwire.Audience, handle func(context.Context) error, options ...grpc.DialOption) health.HealthClient {
	server := grpc.NewServer()
	if audience != "" {
		options := errwiregrpc.Options{Audience: audience, Forward: scenarios.Forward, Map: scenarios.Map, OnError: scenarios.NewReports().OnError}
		server = grpc.NewServer(grpc.UnaryInterceptor(errwiregrpc.UnaryServerInterceptor(options)), grpc.StreamInterceptor(errwiregrpc.StreamServerInterceptor(options)))
	}
	health.RegisterHealthServer(server, backend{handle: handle})
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check.OK(t, err)
	go server.Serve(listener)
	t.Cleanup(server.Stop)
	connection, err := grpc.NewClient(listener.Addr().String(), append(options, grpc.WithTransportCredentials(insecure.NewCredentials()))...)
	check.OK(t, err)
	t.Cleanup(func() { connection.Close() })
	return health.NewHealthClient(connection)
}

// gateway has the mux's own route to Check, and one to Watch that does what generated code does.
func gateway(t *testing.T, options errwirehttp.Options, client health.HealthClient, more ...runtime.ServeMuxOption) http.Handler {
	mux := runtime.NewServeMux(append(more, errwiregateway.WithBoundary(options, scenarios.Catalogs...), runtime.WithHealthEndpointAt(client, "/check"))...)
	check.OK(t, mux.HandlePath("GET", "/watch", func(w http.ResponseWriter, r *http.Request, _ map[string]string) {
		ctx, err := runtime.AnnotateContext(r.Context(), mux, r, health.Health_Watch_FullMethodName)
		check.OK(t, err)
		stream, err := client.Watch(ctx, &health.HealthCheckRequest{})
		check.OK(t, err)
		_, marshaler := runtime.MarshalerForRequest(mux, r)
		ctx = runtime.NewServerMetadataContext(ctx, runtime.ServerMetadata{})
		runtime.ForwardResponseStream(ctx, mux, marshaler, w, r, func() (proto.Message, error) { return stream.Recv() })
	}))
	return mux
}

var withInterceptors = []grpc.DialOption{
	grpc.WithUnaryInterceptor(errwiregrpc.UnaryClientInterceptor()), grpc.WithStreamInterceptor(errwiregrpc.StreamClientInterceptor()),
}

func TestTheSharedScenariosOfABackend(t *testing.T) {
	for kind, c := range map[string]struct {
		audience errwire.Audience
		options  []grpc.DialOption
	}{"internal": {errwire.AudienceInternal, nil}, "public": {errwire.AudiencePublic, nil}, "with the client's interceptors": {errwire.AudienceInternal, withInterceptors}} {
		for name, s := range scenarios.All {
			t.Run(kind+"/"+name, func(t *testing.T) {
				reports := scenarios.NewReports()
				mux := gateway(t, errwirehttp.Options{Forward: scenarios.Forward, OnError: reports.OnError}, dial(t, c.audience, s.Handle, c.options...))
				response, body := scenarios.Ask(t, mux, "GET /check", "", "TE", "trailers")
				check.Equal(t, response.StatusCode, s.Status)
				check.Members(t, body, s.Members)
				check.Equal(t, response.Trailer.Values("Grpc-Trailer-Grpc-Status-Details-Bin"), nil)

				_, body = scenarios.Ask(t, mux, "GET /watch", "")
				_, chunk, _ := strings.Cut(string(body), "\n")
				check.Contains(t, chunk, `"error"`, `"`+path.Base(response.Header.Get("X-Error-Code"))+`"`)
				check.Lacks(t, chunk, "ErrorDescription")
				check.Equal(t, len(reports), 2)
			})
		}
	}
}

func TestTheSharedScenariosInTheSameProcess(t *testing.T) {
	scenarios.OverHTTP(t, func(options errwirehttp.Options, handle func(*http.Request) error) http.Handler {
		mux := runtime.NewServeMux(errwiregateway.WithBoundary(options, scenarios.Catalogs...))
		for _, method := range []string{"GET", "HEAD"} {
			check.OK(t, mux.HandlePath(method, "/orders", func(w http.ResponseWriter, r *http.Request, _ map[string]string) {
				_, marshaler := runtime.MarshalerForRequest(mux, r)
				runtime.HTTPError(r.Context(), mux, marshaler, w, r, handle(r))
			}))
		}
		return mux
	})
}

func returning(err error) func(context.Context) error {
	return func(context.Context) error { return err }
}

func TestWhatABackendGotFromACallIsADependencys(t *testing.T) {
	for name, theirs := range map[string]error{
		"undeclared":        errwire.New(errwire.Unauthorized, scenarios.Private),
		"of the own domain": orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: scenarios.Private}),
	} {
		t.Run(name, func(t *testing.T) {
			dependency := dial(t, errwire.AudienceInternal, returning(theirs), withInterceptors...)
			client := dial(t, errwire.AudienceInternal, func(ctx context.Context) error {
				_, err := dependency.Check(ctx, &health.HealthCheckRequest{})
				return err
			})
			_, body := scenarios.Ask(t, gateway(t, errwirehttp.Options{OnError: scenarios.NewReports().OnError}, client), "GET /check", "")
			check.Members(t, body, `{"status":502,"code":"DOWNSTREAM_ERROR"}`)
		})
	}
}

func TestWhatABackendReadFromAPublicAnswerIsADependencys(t *testing.T) {
	const downstream = `{"status":502,"code":"DOWNSTREAM_ERROR"}`
	for name, c := range map[string]struct {
		err  error
		want string
	}{
		"FromHTTP":         {errwirehttp.FromHTTP(401, nil, []byte(`{"message":"`+scenarios.Private+`"}`)), downstream},
		"FromStatus":       {errwiregrpc.FromStatus(status.New(codes.Unauthenticated, scenarios.Private)), downstream},
		"Decode":           {errwire.Decode(errwire.EncodeOptions{Audience: errwire.AudiencePublic}.Encode(errwire.ErrRateLimited)), downstream},
		"its own category": {errwire.Wrap(errwire.NotFound, "load"), `{"status":404}`},
		"its own standard": {errwire.ErrRateLimited, `{"status":429}`},
	} {
		t.Run(name, func(t *testing.T) {
			client := dial(t, errwire.AudienceInternal, returning(c.err))
			_, body := scenarios.Ask(t, gateway(t, errwirehttp.Options{OnError: scenarios.NewReports().OnError}, client), "GET /check", "")
			check.Members(t, body, c.want)
		})
	}
}

func TestAStatusThatSaysTooLittleKeepsOnlyItsCode(t *testing.T) {
	invalid, err := status.New(codes.InvalidArgument, scenarios.Private).WithDetails(
		&errdetails.BadRequest{FieldViolations: []*errdetails.BadRequest_FieldViolation{{Field: "sku"}}})
	check.OK(t, err)
	vast := errwire.New(errwire.Conflict, scenarios.Private, errwire.WithContext("rows", strings.Repeat("x", 9000)))
	for name, c := range map[string]struct {
		audience errwire.Audience
		err      error
		want     string
	}{
		"a stock 401":            {"", status.Error(codes.Unauthenticated, scenarios.Private), `{"status":401}`},
		"a stock precondition":   {"", status.Error(codes.FailedPrecondition, scenarios.Private), `{"status":400,"category":"FailedPrecondition"}`},
		"stock violations":       {"", invalid.Err(), `{"status":400,"violations":[{"field":"sku"}]}`},
		"a handler's own status": {errwire.AudienceInternal, status.Error(codes.NotFound, scenarios.Private), `{"status":404}`},
		"one cut to size":        {errwire.AudienceInternal, vast, `{"status":409}`},
	} {
		for _, options := range [][]grpc.DialOption{nil, withInterceptors} {
			t.Run(name, func(t *testing.T) {
				_, body := scenarios.Ask(t, gateway(t, errwirehttp.Options{}, dial(t, c.audience, returning(c.err), options...)), "GET /check", "")
				check.Members(t, body, c.want)
			})
		}
	}
}

func TestExposeShowsAStockBackendsMessage(t *testing.T) {
	client := dial(t, "", returning(status.Error(codes.NotFound, "No such order.")))
	_, body := scenarios.Ask(t, gateway(t, errwirehttp.Options{Expose: true}, client), "GET /check", "")
	check.Members(t, body, `{"message":"No such order."}`)
}

func TestTheBackendGetsTheIDOnceWhereAMatcherForwardsIt(t *testing.T) {
	client := dial(t, errwire.AudiencePublic, func(ctx context.Context) error {
		return errwire.New(errwire.Conflict, fmt.Sprint(errwire.CorrelationID(ctx), metadata.ValueFromIncomingContext(ctx, "x-request-id")))
	})
	matcher := runtime.WithIncomingHeaderMatcher(func(name string) (string, bool) { return name, name == "X-Request-Id" })
	_, body := scenarios.Ask(t, gateway(t, errwirehttp.Options{}, client, matcher), "GET /check", "")
	check.Members(t, body, `{"message":"req-1[req-1]"}`)
}
