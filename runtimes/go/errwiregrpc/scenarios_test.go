package errwiregrpc_test

import (
	"context"
	"testing"

	"google.golang.org/grpc"

	"errwire/errwiregrpc"
	"errwire/internal/testing/scenarios"
)

func TestTheSharedScenarios(t *testing.T) {
	eachKind(t, func(t *testing.T, send call) {
		scenarios.OverRPC(t, func(t *testing.T, ctx context.Context, handle func(context.Context) error) (scenarios.Reports, error) {
			s := serve(t, errwiregrpc.Options{Forward: scenarios.Forward, Map: scenarios.Map}, handle)
			return s.reports, send(ctx, s.stock(
				grpc.WithUnaryInterceptor(errwiregrpc.UnaryClientInterceptor(scenarios.Catalogs...)),
				grpc.WithStreamInterceptor(errwiregrpc.StreamClientInterceptor(scenarios.Catalogs...)),
			))
		})
	})
}
