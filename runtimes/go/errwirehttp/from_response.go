package errwirehttp

import (
	"cmp"
	"io"
	"net/http"
	"strings"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/foreign"
	"errwire/internal/link"
	"errwire/internal/wire"
)

// FromResponse restores the error of a failed response, from any server. It reads at most 1 MiB of the body, and closes
// it. For a status below 400, it gives nil and leaves the body alone.
//
// It reads errwire's own forms, Pip.Services descriptions, RFC 9457 and google.rpc.Status. Any other response gives an
// error by its status and headers, with the start of the body in the context. The context also names the call.
func FromResponse(response *http.Response, catalogs ...*errwire.Catalog) error {
	if response.StatusCode < 400 {
		return nil
	}
	body, reason := readBody(response)
	return link.Called(restore(response.StatusCode, response.Header, body, reason, catalogs), callOf(response.Request))
}

// FromHTTP is [FromResponse] for any HTTP client, once it has read the body. Header names may be in any letter case.
func FromHTTP(status int, header http.Header, body []byte, catalogs ...*errwire.Catalog) error {
	if status < 400 {
		return nil
	}
	return link.Called(restore(status, header, body, "", catalogs), "")
}

// restore takes the reason why the body could not be read to its end, if there is one.
func restore(status int, header http.Header, body []byte, reason string, catalogs []*errwire.Catalog) error {
	if len(body) > wire.MaxBytes {
		reason = string(wire.TooLarge)
	}
	contentType := boundary.Joined(header, "Content-Type")
	if parsed, refusal := wire.ParseBytes(body); reason == "" && refusal == "" {
		mediaType, _, _ := strings.Cut(contentType, ";")
		if source := foreign.ReadBody(parsed, strings.EqualFold(strings.TrimSpace(mediaType), boundary.ProblemJSON)); source != nil {
			refusal, restored := link.Restore(withHead(source, status, header), catalogs)
			if reason = string(refusal); reason == "" {
				return restored
			}
		}
	}
	context := wire.Object{}
	for key, text := range map[string]string{"body": excerpt(body), "content_type": contentType, "unreadable": reason} {
		if text != "" {
			context[key] = wire.WellFormed(text)
		}
	}
	_, restored := link.Restore(withHead(wire.Object{"context": context}, status, header), catalogs)
	return restored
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

func excerpt(body []byte) string {
	const characters = 512
	start := []rune(wire.WellFormed(strings.TrimPrefix(string(body[:min(len(body), 4*characters+3)]), "\ufeff")))
	text := string(start[:min(len(start), characters)])
	// Nothing says which of the details are sensitive.
	for _, key := range []string{`"details":`, `"metadata":`} {
		if before, _, found := strings.Cut(text, key); found {
			text = before + key + wire.Redacted
		}
	}
	return text
}

// withHead adds to a description what its body lacks, and the status and the headers hold.
func withHead(source wire.Object, status int, header http.Header) wire.Object {
	_, ours := source["retryable"].(bool)
	if !wire.IsErrorStatus(status) {
		foreign.Fill(source, "category", string(errwire.Unknown))
	} else if !ours || source["status"] == nil {
		source["status"] = float64(status)
	}
	// Pip.Services 4 says trace_id, which the core reads only where correlation_id is absent.
	if theirs, _ := source["trace_id"].(string); ours || theirs == "" {
		id := cmp.Or(foreign.CorrelationID(boundary.Joined(header, boundary.RequestID)), foreign.CorrelationID(boundary.Joined(header, "X-Correlation-Id")))
		foreign.Fill(source, "correlation_id", wire.WellFormed(id))
	}
	if delay, ok := boundary.RetryAfter(header); ok {
		foreign.Fill(source, "retry_after_ms", delay)
	}
	if domain, code := boundary.ParseErrorCode(boundary.Joined(header, boundary.ErrorCode)); !ours && code != "" {
		// A header that names another error than the body says nothing about this one.
		if foreign.Fill(source, "code", code); source["code"] == code {
			foreign.Fill(source, "domain", domain)
		}
	}
	return source
}
