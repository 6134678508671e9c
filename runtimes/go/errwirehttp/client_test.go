package errwirehttp_test

import (
	"context"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"errwire"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/peers"
)

func fetch(ctx context.Context, client *http.Client, url string) error {
	request, err := http.NewRequestWithContext(ctx, "GET", url, nil)
	if err != nil {
		return err
	}
	response, err := errwirehttp.Client{HTTPClient: client}.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	_, err = io.ReadAll(response.Body)
	return err
}

func TestACallWithoutAnAnswerIsClassifiedByWhatHappened(t *testing.T) {
	peers.EachFailure(t, func(ctx context.Context, address string) error {
		return fetch(ctx, nil, "http://ann:SECRET@"+address+"/orders/42?key=SECRET")
	}, "GET %s/orders/42")
}

func TestTheFailuresThatOnlyHTTPHas(t *testing.T) {
	loop := bare(t, func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, "/", http.StatusFound) })
	half := bare(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Length", "100")
		io.WriteString(w, "half")
	})
	reset := httptest.NewUnstartedServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }))
	reset.EnableHTTP2, reset.Config.ErrorLog = true, log.New(io.Discard, "", 0)
	reset.StartTLS()
	defer reset.Close()

	for name, c := range map[string]struct {
		url    string
		client *http.Client
		want   errwire.Category
	}{
		"the client's Timeout":        {"http://" + peers.Silent(t), &http.Client{Timeout: 10 * time.Millisecond}, errwire.Timeout},
		"a body that breaks off":      {half.URL, nil, errwire.Unavailable},
		"a stream that HTTP/2 resets": {reset.URL, reset.Client(), errwire.Unavailable},
		"an unknown scheme":           {strings.Replace(loop.URL, "http", "htp", 1), nil, errwire.Unknown},
		"a port that is none":         {"http://127.0.0.1:99999", nil, errwire.Unknown},
		"a redirect loop":             {loop.URL, nil, errwire.Unknown},
		"a bad certificate":           {reset.URL, nil, errwire.Unknown},
	} {
		t.Run(name, func(t *testing.T) { peers.IsOwn(t, fetch(t.Context(), c.client, c.url), c.want) })
	}
}

func TestARestoredErrorNamesTheCallAndItsCallerButNotToThePublic(t *testing.T) {
	s := serve(t, errwirehttp.Options{}, failing(notFound))
	err := fetch(t.Context(), nil, s.URL+"/orders/42?key=SECRET")
	e := errwire.ToApplicationError(err)
	check.Equal(t, e.Context["call"], any("GET "+s.Listener.Addr().String()+"/orders/42"))
	check.Equal(t, err.Error(), "Order 42 was not found.")
	check.Contains(t, e.StackTrace(), "errwirehttp_test.fetch")
	check.Members(t, errwire.EncodeOptions{Audience: errwire.AudiencePublic}.Encode(err), `{"context":null,"stack_trace":null}`)
}

func TestFromHTTPTakesHeadersInAnyLetterCase(t *testing.T) {
	check.Equal(t, errwirehttp.FromHTTP(304, nil, nil), nil)
	err := errwirehttp.FromHTTP(429, http.Header{"retry-after": {"2"}, "X-REQUEST-ID": {"req-1"}, "x-error-code": {"shop/SLOW"}}, nil)
	check.Members(t, errwire.Encode(err), `{"domain":"shop","code":"SLOW","retry_after_ms":2000,"correlation_id":"req-1"}`)
}

func TestACallerWhoHangsUpInItsBodyIsNoFault(t *testing.T) {
	reading := make(chan struct{})
	s := serve(t, errwirehttp.Options{}, errwirehttp.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) error {
		close(reading)
		_, err := io.ReadAll(r.Body)
		return err
	}))
	caller, err := net.Dial("tcp", s.Listener.Addr().String())
	check.OK(t, err)
	io.WriteString(caller, "POST / HTTP/1.1\r\nHost: shop\r\nContent-Length: 100\r\n\r\nfour")
	<-reading
	caller.Close()
	report := s.onlyReport()
	check.Equal(t, []any{report.Status, report.Severity, report.Err.Category}, []any{499, errwire.SeverityInfo, errwire.Cancelled})
}
