package errwirehttp_test

import (
	"context"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"syscall"
	"testing"
	"time"

	"errwire"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

var responses = []struct {
	name       string
	status     int
	header     http.Header
	body, want string
}{
	{"a proxy's page", 502, http.Header{"Content-Type": {"text/html"}, "X-Correlation-Id": {"req-1"}}, "<h1>" + strings.Repeat("界", 600),
		`{"category":"FailedInvocation","correlation_id":"req-1","context":{"content_type":"text/html","body":"<h1>` + strings.Repeat("界", 508) + `"}}`},
	{"an empty body", 503, http.Header{"Retry-After": {"Sat, 31 Jan 2026 08:01:00 GMT"}, "Date": {"Sat, 31 Jan 2026 08:00:00 GMT"}}, "",
		`{"category":"Unavailable","retryable":true,"retry_after_ms":60000,"context":null}`},
	{"a status that is none", 600, nil, "", `{"category":"Unknown","status":500}`},
	{"an identity in the header alone", 500, http.Header{"X-Error-Code": {"orders/LEDGER_BROKEN"}, "Retry-After": {"2"}}, "",
		`{"category":"DataLoss","code":"LEDGER_BROKEN","retry_after_ms":2000}`},
	{"unknown JSON", 409, http.Header{"Content-Type": {"application/json"}}, `{"category":"billing","code":7,"id":1}`,
		`{"category":"Conflict","code":"7","details":{"category":"billing","id":1}}`},
	{"a description past a limit", 400, nil, `{"category":"NotFound","later":` + strings.Repeat("[", 40) + strings.Repeat("]", 40) + "}",
		`{"category":"BadRequest","code":"BAD_REQUEST"}`},
	{"a later version", 409, nil, `{"code":"ADDED_LATER","category":"NewKind","retryable":true,"extra":1}`,
		`{"category":"NewKind","status":409,"code":"ADDED_LATER","extra":1}`},
	{"Pip.Services 4", 404, http.Header{"X-Request-Id": {"other"}}, `{"category":"NotFound","status":500,"code":"NO_ROW","trace_id":"req-1","cause":null}`,
		`{"status":404,"code":"NO_ROW","correlation_id":"req-1"}`},
	{"a problem", 422, http.Header{"Content-Type": {"Application/Problem+JSON; charset=UTF-8"}, "Retry-After": {"9"}},
		`{"type":"urn:stock","detail":"Too few.","left":9007199254740993,"retryable":true,"retryAfter":"1.5s","stackTrace":"at a",
		"errors":[{"pointer":"#/items/0/a~1b","detail":"Gone."}]}`,
		`{"code":"urn:stock","message":"Too few.","details":{"left":"9007199254740993"},"retryable":true,"retry_after_ms":1500,
		"context":{"stackTrace":"at a"},"violations":[{"field":"items[0].a/b","description":"Gone."}]}`},
	{"a problem of ASP.NET", 400, nil, `{"type":"about:blank","title":"Wrong.","traceId":"00000000","errors":{"$.age":["Low."]}}`,
		`{"code":"BAD_REQUEST","message":"Wrong.","correlation_id":null,"details":null,"violations":[{"field":"age","description":"Low."}]}`},
	{"a Google API in an array", 400, nil, `[{"error":{"code":400,"status":"FAILED_PRECONDITION","message":"No.","details":[
		{"@type":"type.googleapis.com/google.rpc.ErrorInfo","reason":"PAYMENT_DECLINED","domain":"orders","metadata":{"amount":"7","reason":"a","final":"true"}},
		{"@type":"type.googleapis.com/google.rpc.RetryInfo","retryDelay":"0.250s"}]}}]`,
		`{"category":"FailedPrecondition","domain":"orders","details":{"amount":"7","reason":"a","final":true},"retry_after_ms":250}`},
	{"grpc-gateway", 409, nil, `{"code":6,"message":"Twice.","details":[{"@type":"a/google.rpc.DebugInfo","detail":"row 7"},
		{"@type":"a/google.rpc.BadRequest","field_violations":[{"field":"id","reason":"TAKEN"}]},{"@type":"a/shop.Seat","row":3}]}`,
		`{"category":"AlreadyExists","message":"Twice.","context":{"detail":"row 7"},"violations":[{"field":"id","code":"TAKEN"}],"details":{"shop.Seat":{"row":3}}}`},
}

func bare(t *testing.T, handler http.HandlerFunc) *service {
	s := &service{Server: httptest.NewServer(handler), t: t}
	t.Cleanup(s.Close)
	return s
}

func TestAnyFailedResponseIsRestored(t *testing.T) {
	for _, c := range responses {
		t.Run(c.name, func(t *testing.T) {
			s := bare(t, func(w http.ResponseWriter, _ *http.Request) {
				maps.Copy(w.Header(), c.header)
				w.WriteHeader(c.status)
				io.WriteString(w, c.body)
			})
			err := errwire.ToApplicationError(s.call(t.Context(), "GET"))
			check.Equal(t, err.Context["call"], any("GET "+s.Listener.Addr().String()+"/"))
			delete(err.Context, "call")
			check.Members(t, errwire.Encode(err), c.want)
			check.Equal(t, err.Remote, true)
			check.Members(t, errwire.Encode(errwirehttp.FromHTTP(c.status, c.header, []byte(c.body), orders.Catalog)), c.want)
		})
	}
}

func TestAHeadResponseKeepsItsIdentity(t *testing.T) {
	check.Is(t, serve(t, errwirehttp.Options{}, failing(notFound)).call(t.Context(), "HEAD"), orders.ErrOrderNotFound, errwire.NotFound)
}

func TestABodyOf100MBIsNotReadToItsEnd(t *testing.T) {
	sent := make(chan error, 1)
	err := bare(t, func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(http.StatusBadGateway)
		_, err := w.Write(make([]byte, 100<<20))
		sent <- err
	}).call(t.Context(), "GET")
	check.Equal(t, errwire.ToApplicationError(err).Context["unreadable"], "it is past the limit of 1 MiB")
	check.Equal(t, <-sent != nil, true)
}

func TestABodyThatBreaksOffSaysSo(t *testing.T) {
	err := bare(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Length", "100")
		w.WriteHeader(http.StatusConflict)
		io.WriteString(w, `{"category":"NotFound"}`)
	}).call(t.Context(), "GET")
	check.Is(t, err, errwire.Conflict)
	check.Equal(t, errwire.ToApplicationError(err).Context["unreadable"], "the body broke off: unexpected EOF")
}

func TestASuccessfulResponseIsLeftAlone(t *testing.T) {
	s := bare(t, func(w http.ResponseWriter, r *http.Request) { io.WriteString(w, r.Header.Get("X-Request-Id")) })
	request, _ := http.NewRequestWithContext(errwire.ContextWithCorrelationID(t.Context(), "req-1"), "GET", s.URL, nil)
	response, err := errwirehttp.Client{}.Do(request)
	check.OK(t, err)
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	check.Equal(t, string(body), "req-1")
	check.Equal(t, len(request.Header), 0)
}

func TestNetworkFailuresAreClassified(t *testing.T) {
	stalled := bare(t, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	check.Is(t, stalled.call(ctx, "GET"), errwire.Timeout, context.DeadlineExceeded)
	ctx, cancel = context.WithCancel(t.Context())
	cancel()
	check.Is(t, stalled.call(ctx, "GET"), errwire.Cancelled, context.Canceled)

	dropping := bare(t, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	check.Is(t, dropping.call(t.Context(), "GET"), errwire.Unavailable)
	dropping.Close()
	check.Is(t, dropping.call(t.Context(), "GET"), errwire.Unavailable, syscall.ECONNREFUSED)
}
