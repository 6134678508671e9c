package errwireconnect_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"connectrpc.com/connect"

	"errwire"
	"errwire/errwireboundary"
	"errwire/errwireconnect"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
	"errwire/internal/testing/scenarios"
)

var (
	errPrivate = errors.New(scenarios.Private)
	notFound   = orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: "42"}, errwire.WithCause(errPrivate))
	public     = errwireconnect.Options{}
	internal   = errwireconnect.Options{Audience: errwire.AudienceInternal}
)

// asSent gives all that a stock client has received.
func asSent(t *testing.T, err error) string {
	failed := check.As[*connect.Error](t, err)
	sent := fmt.Sprint(failed, failed.Meta())
	for _, detail := range failed.Details() {
		sent += string(detail.Bytes())
	}
	return sent
}

func TestTheSharedScenarios(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		scenarios.OverRPC(t, func(t *testing.T, ctx context.Context, handle handler) (scenarios.Reports, error) {
			e := serve(t, errwireconnect.Options{Forward: scenarios.Forward, Map: scenarios.Map}, handle)
			err := send(ctx, e.address, withErrwire)
			check.Lacks(t, asSent(t, err), scenarios.Private, ".go:")
			return e.reports, err
		})
	})
}

func TestBehindTheMiddlewareOfNetHTTPThePublicGetsNoCauseAndOneID(t *testing.T) {
	for _, err := range []error{nil, fmt.Errorf("load: %w", notFound)} {
		reports := scenarios.NewReports()
		interceptor := errwireconnect.ServerInterceptor(errwireconnect.Options{OnError: reports.OnError})
		mux := errwirehttp.Middleware(errwirehttp.Options{OnError: reports.OnError})(routes(failing(err), connect.WithInterceptors(interceptor)))
		response, body := scenarios.Ask(t, mux, "POST /shop.Orders/unary", `""`)
		check.Equal(t, response.Header.Values("X-Request-Id"), []string{"req-1"})
		if err != nil {
			check.Members(t, body, `{"code":"not_found","message":"Order 42 was not found."}`)
			check.Is(t, errwirehttp.FromHTTP(response.StatusCode, response.Header, body, orders.Catalog), orders.ErrOrderNotFound)
			check.Equal(t, reports.Taken(), []string{"info 404"})
		}
	}
}

func TestAHandlersOwnErrorKeepsItsCodeAndItsMetadata(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		own := connect.NewError(connect.CodePermissionDenied, errPrivate)
		own.Meta().Set("Cost", "3")
		e := serve(t, public, failing(own))
		err := send(t.Context(), e.address)
		failed := check.As[*connect.Error](t, err)
		check.Equal(t, []any{failed.Code(), failed.Meta().Values("Cost"), (<-e.reports).Thrown}, []any{connect.CodePermissionDenied, []string{"3"}, own})
		check.Lacks(t, asSent(t, err), scenarios.Private)
	})
}

func TestADeclaredErrorInAHandlersOwnAnswersAsItself(t *testing.T) {
	e := serve(t, errwireconnect.Options{Expose: true}, failing(connect.NewError(connect.CodeInvalidArgument, notFound)))
	err := unary(t.Context(), e.address, withErrwire)
	check.Is(t, err, orders.ErrOrderNotFound)
	check.Lacks(t, asSent(t, err), scenarios.Private)
}

func TestExposeShowsAHandlersOwnMessageBelow500(t *testing.T) {
	for code, shown := range map[connect.Code]bool{connect.CodeNotFound: true, connect.CodeInternal: false} {
		own := connect.NewError(code, errors.New("Shown."))
		for _, options := range []errwireconnect.Options{{Expose: true}, {Expose: true, Map: func(error) error { return own }}} {
			failed := check.As[*connect.Error](t, unary(t.Context(), serve(t, options, failing(own)).address))
			check.Equal(t, []any{failed.Code(), failed.Message() == "Shown."}, []any{code, shown})
		}
	}
}

func TestADependencysErrorIsNotTheAnswer(t *testing.T) {
	theirs := connect.NewError(connect.CodeUnauthenticated, errPrivate)
	theirs.Meta().Set("Www-Authenticate", scenarios.Private)
	dependency := listen(t, routes(failing(theirs)))
	for name, options := range map[string][]connect.ClientOption{"a stock client": nil, "errwire's": {withErrwire}} {
		t.Run(name, func(t *testing.T) {
			e := serve(t, errwireconnect.Options{Expose: true}, func(ctx context.Context) error { return fmt.Errorf("charge: %w", unary(ctx, dependency, options...)) })
			err := unary(t.Context(), e.address, withErrwire)
			check.Is(t, err, errwire.ErrDownstream)
			check.Lacks(t, asSent(t, err), scenarios.Private)
			report := <-e.reports
			check.Equal(t, []any{report.Err.Message, connect.CodeOf(report.Thrown)}, []any{scenarios.Private, connect.CodeUnauthenticated})

			e = serve(t, public, func(ctx context.Context) error {
				return connect.NewError(connect.CodeNotFound, unary(ctx, dependency, options...))
			})
			err = unary(t.Context(), e.address)
			check.Equal(t, connect.CodeOf(err), connect.CodeNotFound)
			check.Lacks(t, asSent(t, err), scenarios.Private)
			check.Contains(t, (<-e.reports).Err.Error(), scenarios.Private)
		})
	}
}

func TestTheAudienceIsChosenByTheProcedure(t *testing.T) {
	e := serve(t, errwireconnect.Options{AudienceFunc: func(_ context.Context, procedure string) errwire.Audience {
		return map[string]errwire.Audience{"/shop.Orders/upload": errwire.AudienceInternal}[procedure]
	}}, failing(notFound))
	check.Contains(t, asSent(t, upload(t.Context(), e.address)), scenarios.Private)
	check.Lacks(t, asSent(t, unary(t.Context(), e.address)), scenarios.Private)
}

func TestASuccessNamesItsIDOnce(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		ctx, info := connect.NewClientContext(errwire.ContextWithCorrelationID(t.Context(), "req-1"))
		check.OK(t, send(ctx, serve(t, public, failing(nil)).address, withErrwire))
		check.Equal(t, info.ResponseHeader().Values("X-Request-Id"), []string{"req-1"})
	})
}

func TestCallsAtOnceMayShareAnErrorAndAResponse(t *testing.T) {
	own, response := connect.NewError(connect.CodeNotFound, errPrivate), connect.NewResponse(&text{})
	address := listen(t, connect.NewUnaryHandler("/shop.Orders/unary", func(_ context.Context, request *connect.Request[text]) (*connect.Response[text], error) {
		if request.Msg.Value == "" {
			return response, nil
		}
		return nil, own
	}, connect.WithInterceptors(errwireconnect.ServerInterceptor(public))))
	// Connect itself makes a response's headers when they are first asked for.
	_, _ = response.Header(), response.Trailer()
	client := dial(address, "unary", []connect.ClientOption{withErrwire})
	var done sync.WaitGroup
	for i := range 40 {
		done.Add(1)
		go func() {
			defer done.Done()
			id := fmt.Sprint("req-", i)
			got, err := client.CallUnary(errwire.ContextWithCorrelationID(t.Context(), id), connect.NewRequest(&text{Value: strings.Repeat("x", i%2)}))
			if err == nil {
				check.Equal(t, got.Header().Values("X-Request-Id"), []string{id})
			} else {
				check.Equal(t, errwire.ToApplicationError(err).CorrelationID, id)
			}
		}()
	}
	done.Wait()
}

func TestACallerWhoHangsUpIsNoFault(t *testing.T) {
	eachWay(t, func(t *testing.T, send call) {
		ctx, leave := context.WithCancel(t.Context())
		e := serve(t, public, func(served context.Context) error {
			leave()
			<-served.Done()
			return served.Err()
		})
		check.Is(t, send(ctx, e.address, withErrwire), errwire.Cancelled, context.Canceled)
		report := <-e.reports
		check.Equal(t, []any{report.Status, report.Severity}, []any{499, errwire.SeverityInfo})
	})
}

func TestAnErrorOfAnySizeFitsIntoTheTrailers(t *testing.T) {
	vast := notFound.With(errwire.WithCause(slices.Repeat([]error{notFound}, 2000)...), errwire.WithRetryAfter(time.Second))
	failed := check.As[*connect.Error](t, download(t.Context(), serve(t, internal, failing(vast)).address, connect.WithGRPC()))
	check.Equal(t, []any{failed.Code(), failed.Meta().Get("Grpc-Retry-Pushback-Ms")}, []any{connect.CodeNotFound, "1000"})
	size := len(failed.Meta().Get("Grpc-Status-Details-Bin"))
	check.Equal(t, size > 0 && size < 7<<10, true)
}

func TestMiddlewareRefusesACallWithToError(t *testing.T) {
	b := errwireboundary.New(errwireboundary.Options{})
	address := listen(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		answer := b.Answer(r.Context(), notFound, errwireboundary.Request{Header: r.Header})
		check.OK(t, connect.NewErrorWriter().Write(w, r, errwireconnect.ToError(answer)))
	}))
	err := unary(errwire.ContextWithCorrelationID(t.Context(), "req-1"), address, withErrwire)
	check.Equal(t, check.As[*orders.OrderNotFoundError](t, err).CorrelationID, "req-1")
	check.Lacks(t, asSent(t, err), scenarios.Private)
}
