package errwirehttp

import (
	"context"
	"net/http"
	"reflect"
	"strings"

	"errwire"
	"errwire/internal/boundary"
)

// copyRequest gives the request another context, which only a copy can have.
func copyRequest(ctx context.Context, r *http.Request) *http.Request {
	// A reverse proxy sends the request's headers on, and so its backend gets the same ID.
	if id := errwire.CorrelationID(ctx); r.Header != nil && boundary.Joined(r.Header, boundary.RequestID) != id {
		r.Header[boundary.RequestID] = []string{id}
	}
	// net/http puts trailers that were not announced into the original, so the two must share a map.
	if r.Trailer == nil && len(r.TransferEncoding) > 0 {
		r.Trailer = http.Header{}
	}
	return r.WithContext(ctx)
}

// copyBack gives the original what handlers set on the copy: net/http removes the files of the original's uploads, and
// tracers read its pattern. Only what has changed is written, since another goroutine may be reading the rest.
func copyBack(original, copied *http.Request) {
	update(&original.MultipartForm, copied.MultipartForm)
	update(&original.Method, copied.Method)
	update(&original.URL, copied.URL)
	update(&original.Host, copied.Host)
	update(&original.RemoteAddr, copied.RemoteAddr)
	update(&original.ContentLength, copied.ContentLength)
	update(&original.Close, copied.Close)
	if original.Form == nil && copied.Form != nil {
		original.Form = copied.Form
	}
	if original.PostForm == nil && copied.PostForm != nil {
		original.PostForm = copied.PostForm
	}
	if reflect.TypeOf(original.Body) != reflect.TypeOf(copied.Body) {
		original.Body = copied.Body
	}
	update(&original.Pattern, copied.Pattern)
	for _, rest, found := strings.Cut(copied.Pattern, "{"); found; _, rest, found = strings.Cut(rest, "{") {
		name := rest[:max(strings.IndexAny(rest, ".:}"), 0)]
		if value := copied.PathValue(name); value != original.PathValue(name) {
			original.SetPathValue(name, value)
		}
	}
}

func update[T comparable](field *T, value T) {
	if *field != value {
		*field = value
	}
}
