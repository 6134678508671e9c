package errwirehttp

import (
	"context"
	"net/http"

	"errwire"
	"errwire/internal/boundary"
)

// served is what the middleware leaves in a request's context.
type served struct {
	options *Options
	writer  *watcher
	id      string
}

type servedKey struct{}

// Middleware is the boundary. It gives each request a correlation ID, which [errwire.CorrelationID] finds in its context
// and the response names in X-Request-Id. It answers panics, and its options hold for each [HandlerFunc] and
// [WriteError] behind it. One further in replaces the options, and keeps the ID.
//
// It panics on options that are not valid.
func Middleware(options Options) func(http.Handler) http.Handler {
	options.check()
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			watched := watch(w)
			r = enter(watched, r, &options)
			defer answerPanic(watched, r)
			next.ServeHTTP(watched, r)
		})
	}
}

// HandlerFunc is a handler that returns its error. Without [Middleware], it is a boundary with the default options.
type HandlerFunc func(http.ResponseWriter, *http.Request) error

// ServeHTTP calls the function, and answers with its error or its panic.
func (f HandlerFunc) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	watched := watch(w)
	r, _ = ensureEntered(watched, r)
	defer answerPanic(watched, r)
	WriteError(watched, r, f(watched, r))
}

// WriteError answers the request with the error, and reports it. It does nothing for nil.
//
// Where the response has already started, it reports the error and aborts the response, by panicking with
// [http.ErrAbortHandler], so that the client cannot take half a body for a whole one.
func WriteError(w http.ResponseWriter, r *http.Request, err error) {
	if err == nil {
		return
	}
	watched := watch(w)
	r, state := ensureEntered(watched, r)
	exchange := state.exchange(r)
	// Middleware in between may hold back what the handler wrote, or may have written by itself.
	if status := max(watched.status.Load(), state.writer.status.Load()); status != 0 {
		exchange.ReportLate(err, int(status))
		panic(http.ErrAbortHandler)
	}
	answer(watched, r, state.options, exchange.Decide(err))
}

func answerPanic(w http.ResponseWriter, r *http.Request) {
	switch value := recover(); value {
	case nil:
	case http.ErrAbortHandler:
		panic(value)
	default:
		WriteError(w, r, boundary.Recovered(value))
	}
}

func ensureEntered(w *watcher, r *http.Request) (*http.Request, *served) {
	if r.Context().Value(servedKey{}) == nil {
		r = enter(w, r, &Options{})
	}
	return r, r.Context().Value(servedKey{}).(*served)
}

func enter(w *watcher, r *http.Request, options *Options) *http.Request {
	ctx := r.Context()
	if !boundary.IsCorrelationID(errwire.CorrelationID(ctx)) {
		header := func(name string) string { return listHeader(r.Header, name) }
		ctx = errwire.ContextWithCorrelationID(ctx, boundary.Correlate(header, r.URL.RawQuery))
	}
	w.Header().Set(requestID, errwire.CorrelationID(ctx))
	return r.WithContext(context.WithValue(ctx, servedKey{}, &served{options, w, errwire.CorrelationID(ctx)}))
}
