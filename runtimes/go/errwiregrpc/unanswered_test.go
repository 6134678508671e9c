package errwiregrpc_test

import (
	"context"
	"crypto/tls"
	"io"
	"log"
	"net/http/httptest"
	"testing"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials"
	health "google.golang.org/grpc/health/grpc_health_v1"

	"errwire"
	"errwire/errwiregrpc"
	"errwire/internal/testing/check"
	"errwire/internal/testing/peers"
)

func TestACallWithoutAnAnswerIsClassifiedByWhatHappened(t *testing.T) {
	for method, send := range map[string]call{"Check": unary, "Watch": streaming} {
		t.Run(method, func(t *testing.T) {
			peers.EachFailure(t, func(ctx context.Context, address string) error {
				return send(ctx, (&service{t: t, address: address}).client())
			}, "POST %s/grpc.health.v1.Health/"+method)
		})
	}
}

func TestABadCertificateIsNotRetryable(t *testing.T) {
	server := httptest.NewUnstartedServer(nil)
	server.EnableHTTP2, server.Config.ErrorLog = true, log.New(io.Discard, "", 0)
	server.StartTLS()
	defer server.Close()
	connection, err := grpc.NewClient(server.Listener.Addr().String(),
		grpc.WithTransportCredentials(credentials.NewTLS(new(tls.Config))), grpc.WithUnaryInterceptor(errwiregrpc.UnaryClientInterceptor()))
	check.OK(t, err)
	defer connection.Close()
	peers.IsOwn(t, unary(t.Context(), health.NewHealthClient(connection)), errwire.Unknown)
}

// lateTimer is a context in the moment after its deadline, when its timer has not yet fired.
type lateTimer struct {
	context.Context
	deadline time.Time
}

func (c lateTimer) Deadline() (time.Time, bool) { return c.deadline, true }

func TestADeadlineThatTheServerNoticesFirstIsStillTheCallers(t *testing.T) {
	eachKind(t, func(t *testing.T, send call) {
		s := serve(t, internal, func(ctx context.Context) error {
			<-ctx.Done()
			return ctx.Err()
		})
		err := send(lateTimer{t.Context(), time.Now().Add(100 * time.Millisecond)}, s.client())
		peers.IsOwn(t, err, errwire.Timeout)
		check.Is(t, err, context.DeadlineExceeded)
	})
}
