package errwirehttp_test

import (
	"net/http"
	"testing"

	"errwire/errwirehttp"
	"errwire/internal/testing/scenarios"
)

func TestTheSharedScenarios(t *testing.T) {
	scenarios.OverHTTP(t, func(options errwirehttp.Options, handle func(*http.Request) error) http.Handler {
		return errwirehttp.Middleware(options)(errwirehttp.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) error { return handle(r) }))
	})
}
