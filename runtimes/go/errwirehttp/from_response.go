package errwirehttp

import (
	"io"
	"net/http"

	"errwire"
	"errwire/internal/foreign"
	"errwire/internal/link"
	"errwire/internal/wire"
)

// FromResponse restores the error of a failed response, from any server. It reads at most 1 MiB of the body, and closes
// it. For a status below 400, it gives nil and leaves the body alone.
//
// It reads errwire's own forms and the error formats of other systems. Any other response gives an error by its status
// and headers, with the start of the body in the context. The context also names the call.
func FromResponse(response *http.Response, catalogs ...*errwire.Catalog) error {
	if response.StatusCode < 400 {
		return nil
	}
	body, reason := readBody(response)
	return link.Called(foreign.ReadResponse(response.StatusCode, response.Header, body, reason, catalogs), callOf(response.Request))
}

// FromHTTP is [FromResponse] for any HTTP client, once it has read the body. Header names may be in any letter case.
// For a status below 400 it gives nil, unless the body is that of a failed GraphQL or tRPC call.
func FromHTTP(status int, header http.Header, body []byte, catalogs ...*errwire.Catalog) error {
	if status < 400 && !foreign.FailsInSuccess(body) {
		return nil
	}
	return link.Called(foreign.ReadResponse(status, header, body, "", catalogs), "")
}

// readBody gives the reason where the body could not be read to its end.
func readBody(response *http.Response) (body []byte, reason string) {
	if response.Body == nil {
		return nil, ""
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, wire.MaxBytes+1))
	if err != nil {
		return body, "the body broke off: " + err.Error()
	}
	return body, ""
}
