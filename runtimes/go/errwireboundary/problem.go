package errwireboundary

import (
	"cmp"
	"net/http"

	"errwire/internal/wire"
)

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
