package scenarios

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"errwire"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
)

// Ask sends one request, as "METHOD /path", to a server of its own. It returns once the handler has. Headers are pairs
// of a name and a value. A body is JSON.
func Ask(t *testing.T, handler http.Handler, line, body string, headers ...string) (*http.Response, []byte) {
	t.Helper()
	server := httptest.NewServer(handler)
	defer server.Close()
	method, path, _ := strings.Cut(line, " ")
	request, err := http.NewRequest(method, server.URL+path, strings.NewReader(body))
	check.OK(t, err)
	request.Header = http.Header{"X-Request-Id": {"req-1"}, "Content-Type": {"application/json"}}
	for at := 0; at < len(headers); at += 2 {
		request.Header.Set(headers[at], headers[at+1])
	}
	response, err := server.Client().Transport.RoundTrip(request)
	check.OK(t, err)
	defer response.Body.Close()
	received, err := io.ReadAll(response.Body)
	check.OK(t, err)
	check.Lacks(t, fmt.Sprint(response.Header, response.Trailer, string(received)), Private, ".go:")
	return response, received
}

// OverHTTP runs the scenarios against an adapter, which mounts the handler at /orders for every method.
func OverHTTP(t *testing.T, mount func(errwirehttp.Options, func(*http.Request) error) http.Handler) {
	for name, s := range All {
		t.Run(name, func(t *testing.T) {
			reports := NewReports()
			handler := mount(errwirehttp.Options{Forward: Forward, Map: Map, OnError: reports.OnError}, func(r *http.Request) error { return s.Handle(r.Context()) })
			response, body := Ask(t, handler, "GET /orders?key="+Private, "")
			check.Equal(t, response.StatusCode, s.Status)
			check.Members(t, body, s.Members)
			check.Equal(t, response.Header.Values("X-Request-Id"), []string{"req-1"})
			check.Equal(t, response.Header.Get("Content-Type"), "application/json")
			check.Equal(t, len(reports), 1)
			report := <-reports
			check.Equal(t, []any{report.Status, report.Method, report.Path, report.RequestID}, []any{s.Status, "GET", "/orders", "req-1"})
		})
	}

	failing := func(*http.Request) error { return notFound }
	t.Run("the caller's format and language", func(t *testing.T) {
		_, body := Ask(t, mount(errwirehttp.Options{}, failing), "GET /orders", "", "Accept", "application/problem+json", "Accept-Language", "de")
		check.Members(t, body, `{"title":"Not Found","detail":"Bestellung 42 wurde nicht gefunden."}`)
	})
	t.Run("HEAD", func(t *testing.T) {
		response, _ := Ask(t, mount(errwirehttp.Options{}, failing), "HEAD /orders", "")
		check.Equal(t, response.Header.Get("X-Error-Code"), "orders/ORDER_NOT_FOUND")
	})
	t.Run("the internal audience", func(t *testing.T) {
		internal := func(*http.Request) errwire.Audience { return errwire.AudienceInternal }
		handler := mount(errwirehttp.Options{AudienceFunc: internal}, func(*http.Request) error { return errwire.New(errwire.NotFound, "", errwire.WithCause(io.EOF)) })
		answer := httptest.NewRecorder()
		handler.ServeHTTP(answer, httptest.NewRequest("GET", "/orders", nil))
		check.Is(t, errwire.Decode(answer.Body.Bytes()), io.EOF)
	})
	t.Run("a caller who hangs up", func(t *testing.T) {
		reports, waiting := NewReports(), make(chan struct{})
		server := httptest.NewServer(mount(errwirehttp.Options{OnError: reports.OnError}, func(r *http.Request) error {
			close(waiting)
			<-r.Context().Done()
			return context.Cause(r.Context())
		}))
		caller, err := net.Dial("tcp", server.Listener.Addr().String())
		check.OK(t, err)
		_, err = io.WriteString(caller, "GET /orders HTTP/1.1\r\nHost: shop\r\n\r\n")
		check.OK(t, err)
		<-waiting
		caller.Close()
		server.Close()
		check.Equal(t, reports.Taken(), []string{"info 499"})
	})
}
