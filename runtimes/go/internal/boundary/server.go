package boundary

import "net/http"

// Server is errwirehttp's middleware, as the adapters of frameworks use it.
type Server func(w http.ResponseWriter, r *http.Request, handle func(http.ResponseWriter, *http.Request, Served))

// Served is one request behind a [Server].
type Served interface {
	// Fail answers through w, or only reports where the response has started. With abort, it then cuts off one that is not
	// finished.
	Fail(w http.ResponseWriter, r *http.Request, err error, abort bool)
	// Answer reports, and gives the errwireboundary.Answer for the adapter to send.
	Answer(r *http.Request, err error) any
	// Reported is whether a failure of this request has been.
	Reported() bool
}

// NewServer takes errwirehttp.Options, and a function that puts a StatusError around the framework's own errors.
// Package errwirehttp sets it.
var NewServer func(options any, recognise func(*http.Request, error) error) Server
