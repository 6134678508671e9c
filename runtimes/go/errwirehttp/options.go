// Package errwirehttp answers failed net/http requests with errwire errors, and restores them in clients.
// It imports only the standard library.
package errwirehttp

import (
	"context"
	"net/http"

	"errwire"
	"errwire/errwireboundary"
)

// FormatProblem is RFC 9457, for [Options].
const FormatProblem errwire.Format = "problem"

// FormatGoogle is google.rpc.Status as Google's APIs send it, for [Options].
const FormatGoogle errwire.Format = "google"

// FormatKratos is the error of the Kratos framework, for [Options].
const FormatKratos errwire.Format = "kratos"

// FormatEnvelope is the envelope of code, message, trace_id and retry_after, for [Options].
const FormatEnvelope errwire.Format = "envelope"

// FormatOAuth2 is the error response of RFC 6749, for [Options].
const FormatOAuth2 errwire.Format = "oauth2"

// Options set up a boundary. The zero value answers the public, and logs what is serious to stderr.
type Options struct {
	// Audience defaults to public.
	Audience errwire.Audience
	// AudienceFunc takes the place of Audience. It gets the request as the failing handler had it, with what the
	// middleware in between put into its context. Go by who the caller has proved to be, never by a header alone.
	AudienceFunc func(*http.Request) errwire.Audience
	// Forward lists the domains whose remote errors the public gets as they are. "*" allows all.
	Forward []string
	// Map may replace an error. Nil keeps it. A replacement without causes gets the original as its cause.
	Map func(error) error
	// OnError is told of each failure once, in place of the log on stderr.
	OnError func(context.Context, errwire.Report)
	// Format is the body's. Without it, the request's Accept chooses between native and problem.
	Format errwire.Format
	// Challenge is the WWW-Authenticate of a 401 for which the service stated none. The default is Bearer realm="api".
	Challenge Challenge
	// Expose lets the public read the text of net/http's own errors below 500, and of an [errwireboundary.StatusError].
	Expose bool
}

// Challenge is a scheme of authentication, with its parameters.
type Challenge struct {
	Scheme     string
	Parameters map[string]string
}

func (o Options) server(ofFramework func(*http.Request, error) error) *server {
	s := &server{ofFramework: ofFramework}
	options := errwireboundary.Options{
		Audience: o.Audience, Forward: o.Forward, Map: o.Map, OnError: o.OnError, Expose: o.Expose,
		Format: o.Format, Challenge: errwireboundary.Challenge(o.Challenge),
	}
	if o.AudienceFunc != nil {
		options.AudienceFunc = func(_ context.Context, request errwireboundary.Request) errwire.Audience {
			return o.AudienceFunc(request.Original.(*http.Request))
		}
	}
	if o.Map != nil {
		options.Map = func(err error) error { return s.recognise(new(http.Request), o.Map(err)) }
	}
	s.boundary = errwireboundary.New(options)
	return s
}
