package errwiregrpc_test

import (
	"context"
	"net/http"
	"testing"
	"time"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/errwireboundary"
	"errwire/errwiregrpc"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

func TestAnAnswerBecomesAStatusWithItsTrailers(t *testing.T) {
	b := errwireboundary.New(errwireboundary.Options{})
	ctx := errwire.ContextWithCorrelationID(context.Background(), "req-1")
	answer := b.Answer(ctx, notFound.With(errwire.WithRetryAfter(time.Second)), errwireboundary.Request{})
	written := errwiregrpc.ToStatus(answer)
	check.Equal(t, written.Code(), codes.NotFound)
	check.Lacks(t, written.Proto().String(), "PRIVATE")
	check.Equal(t, check.As[*orders.OrderNotFoundError](t, errwiregrpc.FromStatus(written, orders.Catalog)).Details.OrderID, "42")
	check.Equal(t, errwiregrpc.Trailer(answer), metadata.Pairs("x-request-id", "req-1", "grpc-retry-pushback-ms", "1000"))

	stated := errwireboundary.Request{ResponseHeader: http.Header{"grpc-retry-pushback-ms": {"-1"}}}
	check.Equal(t, errwiregrpc.Trailer(b.Answer(ctx, notFound.With(errwire.WithRetryAfter(time.Second)), stated)), metadata.Pairs("x-request-id", "req-1"))
}

func TestExposeShowsAHandlersOwnMessageBelow500(t *testing.T) {
	for code, shown := range map[codes.Code]bool{codes.NotFound: true, codes.Internal: false} {
		own := status.Error(code, "Shown.")
		s := serve(t, errwiregrpc.Options{Expose: true}, failing(own))
		got := status.Convert(unary(t.Context(), s.stock()))
		check.Equal(t, []any{got.Code(), got.Message() == "Shown.", (<-s.reports).Thrown}, []any{code, shown, own})
	}
}
