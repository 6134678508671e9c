package nethttp_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"testing"

	"errwire/errwirehttp"
	"twins/twin"
)

func TestABackendGetsTheOneIDThatTheAnswerNames(t *testing.T) {
	boundary := errwirehttp.Middleware(errwirehttp.Options{})
	backend := httptest.NewServer(boundary(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		io.WriteString(w, r.Header.Get("X-Request-Id"))
	})))
	defer backend.Close()
	place, err := url.Parse(backend.URL)
	twin.OK(t, err)
	proxy := httptest.NewServer(boundary(httputil.NewSingleHostReverseProxy(place)))
	defer proxy.Close()

	response, err := proxy.Client().Get(proxy.URL)
	twin.OK(t, err)
	defer response.Body.Close()
	seen, err := io.ReadAll(response.Body)
	twin.OK(t, err)
	twin.Same(t, "request IDs", response.Header.Values("X-Request-Id"), []string{string(seen)})
}
