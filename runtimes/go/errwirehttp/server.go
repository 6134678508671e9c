package errwirehttp

import (
	"cmp"
	"context"
	"net/http"
	"sync/atomic"

	"errwire"
	"errwire/errwireboundary"
	"errwire/internal/boundary"
)

// server is a boundary, perhaps with a framework whose errors have a status.
type server struct {
	boundary    *errwireboundary.Boundary
	ofFramework func(*http.Request, error) error
}

func (s *server) recognise(r *http.Request, err error) error {
	if s.ofFramework != nil {
		err = s.ofFramework(r, err)
	}
	return recognise(err)
}

// served is what the middleware leaves in a request's context.
type served struct {
	*server
	writer *watcher
	// reported points to the flag of the outermost boundary.
	reported *atomic.Bool
	flag     atomic.Bool
	// unwound is the request as the HandlerFunc had it that a panic has passed through.
	unwound atomic.Pointer[http.Request]
}

type servedKey struct{}

var defaultServer = Options{}.server(nil)

func init() {
	boundary.NewServer = func(options any, ofFramework func(*http.Request, error) error) boundary.Server {
		s := options.(Options).server(ofFramework)
		return func(w http.ResponseWriter, r *http.Request, handle func(http.ResponseWriter, *http.Request, boundary.Served)) {
			s.serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				handle(w, r, r.Context().Value(servedKey{}).(*served))
			}), w, r)
		}
	}
}

// Middleware is the boundary. It gives each request a correlation ID, which [errwire.CorrelationID] finds in its context
// and which the request and the response name in X-Request-Id. It answers panics, and its options hold for each
// [HandlerFunc] and [WriteError] behind it. One further in replaces the options, and keeps the ID.
//
// Middleware behind it sees a panic as it would without errwire. Middleware in front of it sees the answer.
//
// It panics on options that are not valid.
func Middleware(options Options) func(http.Handler) http.Handler {
	s := options.server(nil)
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { s.serve(next, w, r) })
	}
}

// HandlerFunc is a handler that returns its error. Without [Middleware], it is a boundary with the default options.
type HandlerFunc func(http.ResponseWriter, *http.Request) error

// ServeHTTP calls the function, and answers with its error. A panic goes on to [Middleware].
func (f HandlerFunc) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	state, behind := r.Context().Value(servedKey{}).(*served)
	if !behind {
		defaultServer.serve(f, w, r)
		return
	}
	watched, standIn := watch(w)
	returned := false
	defer func() {
		if !returned {
			state.unwound.CompareAndSwap(nil, r)
		}
	}()
	err := f(standIn, r)
	if returned = true; err != nil {
		state.answer(watched, r, err, true)
	}
}

// WriteError answers the request with the error, and reports it. It does nothing for nil.
//
// Where the response has already started, it only reports the error. A success that is not finished is also aborted, so
// that the client cannot take half a body for a whole one. On a writer without deadlines, that takes a panic with
// [http.ErrAbortHandler].
func WriteError(w http.ResponseWriter, r *http.Request, err error) {
	if err != nil {
		HandlerFunc(func(http.ResponseWriter, *http.Request) error { return err }).ServeHTTP(w, r)
	}
}

func (s *server) serve(next http.Handler, w http.ResponseWriter, r *http.Request) {
	ctx := errwireboundary.Correlate(r.Context(), errwireboundary.Request{Path: "?" + r.URL.RawQuery, Header: r.Header})
	watched, standIn := watch(w)
	state := &served{server: s, writer: watched}
	state.reported = &state.flag
	if outer, nested := ctx.Value(servedKey{}).(*served); nested {
		state.reported = outer.reported
	}
	inner := copyRequest(context.WithValue(ctx, servedKey{}, state), r)
	watched.id, watched.request = errwire.CorrelationID(ctx), inner
	watched.nameID()
	defer func() {
		copyBack(r, inner)
		switch value := recover(); value {
		case nil:
			watched.nameID()
		case http.ErrAbortHandler:
			panic(value)
		default:
			state.answer(watched, cmp.Or(state.unwound.Load(), inner), errwireboundary.Recovered(value), true)
		}
	}()
	next.ServeHTTP(standIn, inner)
}
