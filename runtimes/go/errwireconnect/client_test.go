package errwireconnect_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"connectrpc.com/connect"

	"errwire"
	"errwire/errwireconnect"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
	"errwire/internal/testing/peers"
)

func TestAnErrorComesBackAsItsTypeAndStaysAConnectError(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		e := serve(t, internal, failing(notFound.With(errwire.WithCause(io.EOF))))
		err := send(t.Context(), e.address, withErrwire)
		got := check.As[*orders.OrderNotFoundError](t, err)
		check.Equal(t, []any{got.Details.OrderID, got.Remote, len(got.Causes)}, []any{"42", true, 2})
		check.Equal(t, []any{connect.CodeOf(err), connect.IsWireError(err)}, []any{connect.CodeNotFound, true})
		check.Equal(t, fmt.Sprintf("%+v", err), fmt.Sprintf("%+v", got))
		check.Contains(t, got.Context["call"].(string), "POST "+e.address+"/shop.Orders/")
	})
}

func TestAnIDThatTheCallerStatesIsSentAlone(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		ctx, info := connect.NewClientContext(errwire.ContextWithCorrelationID(t.Context(), "req-1"))
		info.RequestHeader().Set("X-Request-Id", "stated")
		err := send(ctx, serve(t, public, failing(notFound)).address, withErrwire)
		check.Equal(t, errwire.ToApplicationError(err).CorrelationID, "stated")
	})
}

func TestEachInterceptorLeavesTheOtherSideAlone(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		both := connect.WithInterceptors(errwireconnect.ServerInterceptor(public), errwireconnect.ClientInterceptor(orders.Catalog))
		dependency := listen(t, routes(failing(connect.NewError(connect.CodeNotFound, notFound)), both))
		relay := listen(t, routes(func(ctx context.Context) error {
			check.Is(t, send(ctx, dependency, both), orders.ErrOrderNotFound)
			return nil
		}, both))
		check.OK(t, send(t.Context(), relay, both))
	})
}

func TestACallWithoutAnAnswerIsClassifiedByWhatHappened(t *testing.T) {
	for kind, send := range kinds {
		t.Run(kind, func(t *testing.T) {
			peers.EachFailure(t, func(ctx context.Context, address string) error {
				return send(ctx, address, withErrwire)
			}, "POST %s/shop.Orders/"+kind)
		})
	}
	t.Run("a GET over HTTP 1", func(t *testing.T) {
		peers.EachFailure(t, func(ctx context.Context, address string) error {
			return get(ctx, http.DefaultClient, "http://"+address)
		}, "GET %s/shop.Orders/unary")
	})
}

func get(ctx context.Context, over *http.Client, origin string) error {
	client := connect.NewClient[text, text](over, origin+"/shop.Orders/unary",
		withErrwire, connect.WithHTTPGet(), connect.WithProtoJSON(), connect.WithIdempotency(connect.IdempotencyNoSideEffects))
	_, err := client.CallUnary(ctx, connect.NewRequest(&text{Value: "SECRET"}))
	return err
}

func TestAClientsOwnTimeOutNamesNoQuery(t *testing.T) {
	err := get(t.Context(), &http.Client{Timeout: 20 * time.Millisecond}, "http://"+peers.Silent(t))
	peers.IsOwn(t, err, errwire.Timeout)
	check.Lacks(t, string(errwire.Encode(err)), "SECRET")
}

func TestABadCertificateIsNotRetryable(t *testing.T) {
	server := httptest.NewUnstartedServer(nil)
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.StartTLS()
	defer server.Close()
	peers.IsOwn(t, get(t.Context(), http.DefaultClient, server.URL), errwire.Unknown)
}

func TestAStreamThatBreaksOffIsUnavailable(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		e := serve(t, public, func(context.Context) error { panic(http.ErrAbortHandler) })
		peers.IsOwn(t, send(t.Context(), e.address, withErrwire), errwire.Unavailable)
	})
	for _, body := range []string{"", "\x00\x00", "\x00\x00\x00\x00\x09half"} {
		address := listen(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Type", r.Header.Get("Content-Type"))
			_, _ = io.WriteString(w, body)
		}))
		peers.IsOwn(t, download(t.Context(), address, withErrwire), errwire.Unavailable)
	}
}

func TestAProxysBareStatusIsADependencysError(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		address := listen(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { http.Error(w, "Who?", http.StatusUnauthorized) }))
		e := errwire.ToApplicationError(send(t.Context(), address, withErrwire))
		check.Equal(t, []any{e.Category, e.Remote}, []any{errwire.Unauthorized, true})
	})
}

func TestNotModifiedIsNoFailure(t *testing.T) {
	e := serve(t, public, failing(connect.NewNotModifiedError(http.Header{"Etag": {"v1"}})))
	err := get(t.Context(), http.DefaultClient, "http://"+e.address)
	check.Equal(t, []any{connect.IsNotModifiedError(err), check.As[*connect.Error](t, err).Meta().Get("Etag"), len(e.reports)}, []any{true, "v1", 0})
}
