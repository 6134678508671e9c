package gateway_test

import (
	"context"
	"net"
	"net/http"
	"testing"

	sentryhttp "github.com/getsentry/sentry-go/http"
	"github.com/go-chi/chi/v5/middleware"
	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials/insecure"
	health "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire/errwiregateway"
	"errwire/errwirehttp"
	"twins/twin"
)

type orders struct {
	health.UnimplementedHealthServer
	*twin.Service
}

var statuses = map[string]codes.Code{"missing": codes.NotFound, "early": codes.FailedPrecondition, "down": codes.Unavailable}

func (o orders) Check(ctx context.Context, request *health.HealthCheckRequest) (*health.HealthCheckResponse, error) {
	o.Note(metadata.ValueFromIncomingContext(ctx, "authorization"), metadata.ValueFromIncomingContext(ctx, "x-forwarded-host"))
	o.Note(grpc.SetHeader(ctx, metadata.Pairs("region", "north", "set-cookie", "theme=dark")), grpc.SetTrailer(ctx, metadata.Pairs("cost", "3")))
	if code, fails := statuses[request.Service]; fails {
		return nil, status.Error(code, twin.Private)
	}
	return &health.HealthCheckResponse{Status: health.HealthCheckResponse_SERVING}, o.Order(ctx, request.Service)
}

func shop(t *testing.T, s *twin.Service) http.Handler {
	backend := grpc.NewServer()
	health.RegisterHealthServer(backend, orders{Service: s})
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	twin.OK(t, err)
	go backend.Serve(listener)
	t.Cleanup(backend.Stop)
	connection, err := grpc.NewClient(listener.Addr().String(), grpc.WithTransportCredentials(insecure.NewCredentials()))
	twin.OK(t, err)
	t.Cleanup(func() { connection.Close() })

	var options []runtime.ServeMuxOption
	if s.WithErrwire {
		options = append(options, errwiregateway.WithBoundary(errwirehttp.Options{OnError: s.OnError}))
	}
	mux := runtime.NewServeMux(append(options,
		runtime.WithHealthEndpointAt(health.NewHealthClient(connection), "/check"),
		runtime.WithOutgoingHeaderMatcher(func(name string) (string, bool) {
			if name == "set-cookie" {
				return name, true
			}
			return runtime.MetadataHeaderPrefix + name, true
		}),
	)...)
	twin.OK(t, mux.HandlePath("GET", "/crash", func(w http.ResponseWriter, r *http.Request, _ map[string]string) {
		sentryhttp.New(sentryhttp.Options{Repanic: true}).HandleFunc(func(http.ResponseWriter, *http.Request) { twin.Crash() })(w, r)
	}))
	return middleware.Recoverer(mux)
}

func TestGateway(t *testing.T) {
	trailers := []string{"TE", "trailers"}
	twin.RunHTTP(t, func(s *twin.Service) http.Handler { return shop(t, s) }, map[string]twin.Case{
		"a commit":                   {Path: "/check?service=none", Header: []string{"Authorization", "Bearer ann"}, Stock: 200},
		"a rollback":                 {Path: "/check?service=foreign", Stock: 500, Answered: 500},
		"a status with its metadata": {Path: "/check?service=missing", Stock: 404, Answered: 404},
		"a status with its trailers": {Path: "/check?service=down", Header: trailers, Stock: 503, Answered: 503},
		"a failed precondition":      {Path: "/check?service=early", Stock: 400, Answered: 400},
		"a time-out that is none":    {Path: "/check", Header: []string{"Grpc-Timeout", "soon"}, Stock: 400, Answered: 400},
		"an unknown route":           {Path: "/nowhere", Stock: 404, Answered: 404},
		"another method":             {Path: "/check", Method: "DELETE", Stock: 501, Answered: 501},
		"a crash":                    {Path: "/crash", Stock: 500, Answered: 500, Tracked: twin.Crashed},
	})
}
