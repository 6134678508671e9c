package grpc_test

import (
	"context"
	"net"
	"testing"

	"github.com/grpc-ecosystem/go-grpc-middleware/v2/interceptors/auth"
	"github.com/grpc-ecosystem/go-grpc-middleware/v2/interceptors/recovery"
	"go.opentelemetry.io/contrib/instrumentation/google.golang.org/grpc/otelgrpc"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/encoding/gzip"
	stockhealth "google.golang.org/grpc/health"
	health "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/peer"
	"google.golang.org/grpc/status"

	"errwire/errwiregrpc"
	"twins/twin"
)

type orders struct {
	health.UnimplementedHealthServer
	*twin.Service
}

func (o orders) Check(ctx context.Context, request *health.HealthCheckRequest) (*health.HealthCheckResponse, error) {
	return &health.HealthCheckResponse{}, o.handle(ctx, request.Service, func() {})
}

func (o orders) Watch(request *health.HealthCheckRequest, stream health.Health_WatchServer) error {
	return o.handle(stream.Context(), request.Service, func() { o.Note(stream.Send(&health.HealthCheckResponse{})) })
}

func (o orders) handle(ctx context.Context, way string, send func()) error {
	defer func() {
		if value := recover(); value != nil {
			o.Tracker.Recover(value)
			panic(value)
		}
	}()
	method, _ := grpc.Method(ctx)
	_, knowsPeer := peer.FromContext(ctx)
	o.Note(method, knowsPeer, grpc.SetSendCompressor(ctx, gzip.Name))
	if way == "pushback" {
		o.Note(grpc.SetTrailer(ctx, metadata.Pairs("grpc-retry-pushback-ms", "-1")))
		return status.Error(codes.Unavailable, twin.Private)
	}
	o.Note(grpc.SetHeader(ctx, metadata.Pairs("region", "north")), grpc.SetTrailer(ctx, metadata.Pairs("cost", "3", "trace-bin", "\x00\xff")))
	if way == "named" {
		o.Note(grpc.SetHeader(ctx, metadata.Pairs("x-request-id", "the-service's-own")))
	}
	send()
	if way == "own" {
		return status.Error(codes.PermissionDenied, twin.Private)
	}
	return o.Order(ctx, way)
}

func authenticate(ctx context.Context) (context.Context, error) {
	_, err := auth.AuthFromMD(ctx, "bearer")
	return ctx, err
}

func start(s *twin.Service, service health.HealthServer) (string, func()) {
	crashed := recovery.WithRecoveryHandler(func(any) error { return status.Error(codes.Internal, "crashed") })
	unary, streams := recovery.UnaryServerInterceptor(crashed), recovery.StreamServerInterceptor(crashed)
	if options := (errwiregrpc.Options{OnError: s.OnError}); s.WithErrwire {
		unary, streams = errwiregrpc.UnaryServerInterceptor(options), errwiregrpc.StreamServerInterceptor(options)
	}
	server := grpc.NewServer(
		grpc.WaitForHandlers(true),
		grpc.StatsHandler(otelgrpc.NewServerHandler(otelgrpc.WithTracerProvider(s.Tracer))),
		grpc.ChainUnaryInterceptor(unary, auth.UnaryServerInterceptor(authenticate)),
		grpc.ChainStreamInterceptor(streams, auth.StreamServerInterceptor(authenticate)),
	)
	health.RegisterHealthServer(server, service)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		panic(err)
	}
	go server.Serve(listener)
	return listener.Addr().String(), server.GracefulStop
}

func TestGRPC(t *testing.T) {
	twin.RunRPC(t, func(s *twin.Service) (string, func()) { return start(s, orders{Service: s}) },
		twin.Calls, map[string]twin.Call{"an ID of the service's own": {Way: "named"}})
}

func TestHealthWatchersHoldUpNoCheckAndTheirLeavingIsNoFault(t *testing.T) {
	stock, ours := twin.NewService(t, false), twin.NewService(t, true)
	for _, s := range []*twin.Service{stock, ours} {
		address, stop := start(s, stockhealth.NewServer())
		connection, err := grpc.NewClient(address, grpc.WithTransportCredentials(insecure.NewCredentials()))
		twin.OK(t, err)
		ctx, leave := context.WithCancel(metadata.AppendToOutgoingContext(t.Context(), "authorization", "Bearer ann"))
		client := health.NewHealthClient(connection)
		for range 2 {
			watcher, err := client.Watch(ctx, &health.HealthCheckRequest{})
			twin.OK(t, err)
			_, err = watcher.Recv()
			twin.OK(t, err)
		}
		answer, err := client.Check(ctx, &health.HealthCheckRequest{})
		twin.OK(t, err)
		twin.Same(t, "health", answer.Status, health.HealthCheckResponse_SERVING)
		leave()
		connection.Close()
		stop()
	}
	twin.Same(t, "reports", ours.Reports(), []string{"info 499", "info 499"})
}
