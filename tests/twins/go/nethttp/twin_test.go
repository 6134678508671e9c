package nethttp_test

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"testing"
	"time"

	sentryhttp "github.com/getsentry/sentry-go/http"
	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"
	"github.com/rs/cors"

	"errwire/errwirehttp"
	"twins/twin"
)

// mount is how the service answers a returned error, which without errwire it does by hand.
func mount(s *twin.Service, route twin.Route) http.Handler {
	if s.WithErrwire {
		return errwirehttp.HandlerFunc(route)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if err := route(w, r); errors.As(err, new(*http.MaxBytesError)) {
			http.Error(w, "too large", http.StatusRequestEntityTooLarge)
		} else if err != nil && !errors.As(err, new(twin.Late)) {
			http.Error(w, "failed", http.StatusInternalServerError)
		}
	})
}

func boundary(s *twin.Service) func(http.Handler) http.Handler {
	if s.WithErrwire {
		return errwirehttp.Middleware(errwirehttp.Options{OnError: s.OnError})
	}
	return middleware.Recoverer
}

type router interface {
	http.Handler
	Handle(string, http.Handler)
}

// fill gives each route the tracker, whose copy of the request would otherwise hide the pattern and the uploads.
func fill(s *twin.Service, routes router, backend *url.URL) {
	tracker := sentryhttp.New(sentryhttp.Options{Repanic: true})
	for name, route := range s.Routes() {
		if name == "upload" {
			routes.Handle("/upload/{way}", mount(s, route))
		} else {
			routes.Handle("/"+name+"/{way}", tracker.Handle(mount(s, route)))
		}
	}
	routes.Handle("/private", middleware.BasicAuth("shop", map[string]string{"ann": "secret"})(mount(s, s.Routes()["fail"])))
	routes.Handle("/zipped/{way}", middleware.Compress(5)(mount(s, s.Routes()["fail"])))
	routes.Handle("/proxy/{way}", httputil.NewSingleHostReverseProxy(backend))
	routes.Handle("/slow", http.TimeoutHandler(mount(s, func(_ http.ResponseWriter, r *http.Request) error {
		<-r.Context().Done()
		return nil
	}), time.Millisecond, "too slow"))
	routes.Handle("/limited", mount(s, func(w http.ResponseWriter, r *http.Request) error {
		_, err := io.Copy(io.Discard, http.MaxBytesReader(w, r.Body, 2))
		return err
	}))
	routes.Handle("/abilities/{way}", mount(s, func(w http.ResponseWriter, r *http.Request) error {
		_, flushes := w.(http.Flusher)
		_, hijacks := w.(http.Hijacker)
		_, pushes := w.(http.Pusher)
		_, copies := w.(io.ReaderFrom)
		_, notifies := w.(interface{ CloseNotify() <-chan bool })
		_, err := fmt.Fprint(w, flushes, hijacks, pushes, copies, notifies, r.PathValue("way"))
		return err
	}))
}

var cases = map[string]twin.Case{
	"a login":                     {Path: "/private", Header: []string{"Authorization", "Basic YW5uOnNlY3JldA=="}, Stock: 200},
	"no password":                 {Path: "/private", Stock: 401},
	"an unknown route":            {Path: "/nowhere", Stock: 404},
	"a compressed success":        {Path: "/zipped/none", Stock: 200},
	"a compressed failure":        {Path: "/zipped/foreign", Stock: 500, Answered: 500},
	"a proxied success":           {Path: "/proxy/none", Stock: 200},
	"a backend that names an ID":  {Path: "/proxy/named", Stock: 200},
	"a handler that is timed out": {Path: "/slow", Stock: 503},
	"a body that is too large":    {Path: "/limited", Body: "12345", Stock: 413, Answered: 413},
	"what the writer can do":      {Path: "/abilities/all", Stock: 200},
}

func run(t *testing.T, build func(s *twin.Service, backend *url.URL) http.Handler) {
	backend := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/proxy/named" {
			w.Header().Set("X-Request-Id", "the-backend's")
		}
		io.WriteString(w, "from behind")
	}))
	defer backend.Close()
	place, err := url.Parse(backend.URL)
	twin.OK(t, err)
	twin.RunHTTP(t, func(s *twin.Service) http.Handler { return build(s, place) }, twin.ShopCases, cases)
}

func TestServeMux(t *testing.T) {
	run(t, func(s *twin.Service, backend *url.URL) http.Handler {
		mux := http.NewServeMux()
		fill(s, mux, backend)
		return boundary(s)(cors.AllowAll().Handler(mux))
	})
}

func TestChi(t *testing.T) {
	run(t, func(s *twin.Service, backend *url.URL) http.Handler {
		routes := chi.NewRouter()
		routes.Use(boundary(s), cors.AllowAll().Handler)
		fill(s, routes, backend)
		return routes
	})
}
