package errwirehttp

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/wire"
)

const (
	requestID   = "X-Request-Id"
	errorCode   = "X-Error-Code"
	problemJSON = "application/problem+json"
)

func (s *served) exchange(r *http.Request) *boundary.Exchange {
	options := s.options
	return &boundary.Exchange{
		Context: r.Context(), ID: s.id, Method: r.Method, Path: r.URL.EscapedPath(),
		AcceptLanguage: listHeader(r.Header, "Accept-Language"),
		Forward:        options.Forward, Map: options.Map, OnError: options.OnError, Recognise: recognise,
		Audience: func() errwire.Audience {
			if options.AudienceFunc != nil {
				return options.AudienceFunc(r)
			}
			return options.Audience
		},
	}
}

// listHeader joins the lines of a repeated header, as the Fetch standard does.
func listHeader(header http.Header, name string) string {
	return strings.Join(header.Values(name), ", ")
}

func recognise(err error) (errwire.Category, int) {
	if _, tooLarge := err.(*http.MaxBytesError); tooLarge {
		return errwire.BadRequest, http.StatusRequestEntityTooLarge
	}
	if err == http.ErrHandlerTimeout {
		return errwire.Unavailable, http.StatusServiceUnavailable
	}
	return "", 0
}

func answer(w *watcher, r *http.Request, options *Options, decision boundary.Decision) {
	header, d := w.Header(), decision.Description
	for name := range header {
		if describesBody(strings.ToLower(name)) {
			delete(header, name)
		}
	}
	if w.encoding != nil {
		header["Content-Encoding"] = w.encoding
	}
	format := options.Format
	if format == "" {
		vary(header, "Accept")
		if boundary.PrefersProblem(listHeader(r.Header, "Accept")) {
			format = FormatProblem
		}
	}
	if decision.Locale != "" {
		d.Message = wire.WellFormed(decision.Translation)
		header.Set("Content-Language", decision.Locale)
		vary(header, "Accept-Language")
	}
	contentType, write := "application/json", wire.WriterOf(string(format))
	if format == FormatProblem {
		contentType, write = problemJSON, appendProblem
	}
	body := wire.Write(d, write)

	header.Set("Content-Type", contentType)
	header.Set(requestID, decision.ID)
	header.Set("Cache-Control", "no-store")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Del(errorCode)
	if identity := writeErrorCode(d.Domain, d.Code); identity != "" {
		header.Set(errorCode, identity)
	}
	if d.RetryAfterMs != nil {
		header.Set("Retry-After", strconv.FormatInt((*d.RetryAfterMs+999)/1000, 10))
	}
	if d.Status == http.StatusUnauthorized {
		header.Set("WWW-Authenticate", options.Challenge.header())
	}
	w.WriteHeader(d.Status)
	// A caller that has gone needs no answer, and the failure is already reported.
	_, _ = w.Write(body)
}

// describesBody reports whether a header, named in lower case, is about the body that the handler meant to send.
func describesBody(name string) bool {
	switch name {
	case "etag", "last-modified", "expires", "accept-ranges", "transfer-encoding", "trailer", "location", "digest",
		"repr-digest", "surrogate-control":
		return true
	}
	return strings.HasSuffix(name, "cdn-cache-control") ||
		strings.HasPrefix(name, "content-") && !strings.HasPrefix(name, "content-security-policy")
}

func vary(header http.Header, name string) {
	names := strings.FieldsFunc(listHeader(header, "Vary"), func(c rune) bool { return c == ',' || c == ' ' })
	if !slices.ContainsFunc(names, func(present string) bool { return present == "*" || strings.EqualFold(present, name) }) {
		header.Set("Vary", strings.Join(append(names, name), ", "))
	}
}

// appendProblem is the [wire.Writer] of RFC 9457.
func appendProblem(out []byte, d *wire.Description) []byte {
	document := d.Object()
	delete(document, "message")
	delete(document, "error_type")
	if d.Type != "" {
		document["error_type"] = d.Type
	}
	document["type"], document["title"], document["detail"] = cmp.Or(d.HelpURL, "about:blank"), reasonPhrase(d.Status), d.Message
	return wire.AppendValue(out, document)
}

// net/http keeps the phrases from before RFC 9110, in which 418 has none. 499 is nginx's, and the status of Cancelled.
var phrases = map[int]string{
	413: "Content Too Large", 414: "URI Too Long", 416: "Range Not Satisfiable", 422: "Unprocessable Content",
	418: "Bad Request", 499: "Client Closed Request",
}

// reasonPhrase gives a status that has no phrase that of its class, as RFC 9110 tells clients to.
func reasonPhrase(status int) string {
	return cmp.Or(phrases[status], http.StatusText(status), http.StatusText(status/100*100))
}
