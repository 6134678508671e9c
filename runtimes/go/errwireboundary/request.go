package errwireboundary

import (
	"context"
	"net/http"
	"strings"

	"errwire"
	"errwire/internal/boundary"
)

// Request is what failed: an HTTP request, a call, a message or a job. Every field is optional.
type Request struct {
	// Method and Path are for the report. A query in Path is left out of it, and may hold the correlation ID.
	Method, Path string
	// Header holds the request's headers or metadata, by names in any letter case.
	Header http.Header
	// ResponseHeader holds what the service had set on its response by then. For an RPC, that is the trailers.
	ResponseHeader http.Header
	// Original is the framework's own request, for AudienceFunc.
	Original any
}

// Correlate gives a context with the request's correlation ID, for [errwire.CorrelationID] and errwire's clients.
// An ID that the context has already stays. Otherwise it is the one that the request brings, or a new one.
func Correlate(ctx context.Context, request Request) context.Context {
	if boundary.IsCorrelationID(errwire.CorrelationID(ctx)) {
		return ctx
	}
	_, query := request.splitPath()
	return errwire.ContextWithCorrelationID(ctx, boundary.Correlate(request.Header, query))
}

func (r Request) splitPath() (path, query string) {
	path, query, _ = strings.Cut(r.Path, "?")
	return path, query
}
