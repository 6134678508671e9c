package errwirehttp

import (
	"cmp"
	"context"
	"net/http"
	"sync/atomic"

	"errwire"
	"errwire/errwireboundary"
)

// served is what the middleware leaves in a request's context.
type served struct {
	boundary *errwireboundary.Boundary
	writer   *watcher
	// unwound is the request as the HandlerFunc had it that a panic has passed through.
	unwound atomic.Pointer[http.Request]
}

type servedKey struct{}

var defaultBoundary = Options{}.boundary()

// Middleware is the boundary. It gives each request a correlation ID, which [errwire.CorrelationID] finds in its context
// and which the request and the response name in X-Request-Id. It answers panics, and its options hold for each
// [HandlerFunc] and [WriteError] behind it. One further in replaces the options, and keeps the ID.
//
// Middleware behind it sees a panic as it would without errwire. Middleware in front of it sees the answer.
//
// It panics on options that are not valid.
func Middleware(options Options) func(http.Handler) http.Handler {
	b := options.boundary()
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { serve(b, next, w, r) })
	}
}

// HandlerFunc is a handler that returns its error. Without [Middleware], it is a boundary with the default options.
type HandlerFunc func(http.ResponseWriter, *http.Request) error

// ServeHTTP calls the function, and answers with its error. A panic goes on to [Middleware].
func (f HandlerFunc) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	state, behind := r.Context().Value(servedKey{}).(*served)
	if !behind {
		serve(defaultBoundary, f, w, r)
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
		state.answer(watched, r, err)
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

func serve(b *errwireboundary.Boundary, next http.Handler, w http.ResponseWriter, r *http.Request) {
	ctx := errwireboundary.Correlate(r.Context(), errwireboundary.Request{Path: "?" + r.URL.RawQuery, Header: r.Header})
	watched, standIn := watch(w)
	state := &served{boundary: b, writer: watched}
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
			state.answer(watched, cmp.Or(state.unwound.Load(), inner), errwireboundary.Recovered(value))
		}
	}()
	next.ServeHTTP(standIn, inner)
}
