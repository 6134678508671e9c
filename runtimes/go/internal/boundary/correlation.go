package boundary

import (
	"cmp"
	"crypto/rand"
	"encoding/hex"
	"net/http"
	"net/url"
	"regexp"
	"strings"
)

// IsCorrelationID reports whether the text is 1 to 128 printable ASCII characters, not all of them spaces.
func IsCorrelationID(text string) bool {
	return strings.TrimSpace(text) != "" && len(text) <= 128 && !strings.ContainsFunc(text, func(c rune) bool { return c < ' ' || c > '~' })
}

// idHeaders are in order of rank. The last ranks below the query too.
var idHeaders = [...]string{"x-request-id", "x-correlation-id", "correlation_id", "trace_id", "traceparent"}

// Correlate gives the ID that a request brings in its headers or its raw query, or a new one.
func Correlate(header http.Header, query string) string {
	// Every request comes through here, and one pass over its headers costs less than a search for each name.
	var found [len(idHeaders)]string
	for key, lines := range header {
		for i, name := range idHeaders {
			if key == name || found[i] == "" && len(key) == len(name) && strings.EqualFold(key, name) {
				found[i] = strings.Join(lines, ", ")
			}
		}
	}
	id, traceparent := cmp.Or(found[:len(found)-1]...), found[len(found)-1]
	if id == "" && query != "" {
		parameters := parseQuery(query)
		id = cmp.Or(parameters.Get("correlation_id"), parameters.Get("trace_id"))
	}
	if id == "" && traceparent != "" {
		id = traceID(traceparent)
	}
	// A header cannot hold spaces around its value.
	if IsCorrelationID(id) {
		return strings.TrimSpace(id)
	}
	return newUUID()
}

var percentSign = regexp.MustCompile("%([[:xdigit:]]{2})?")

// parseQuery takes a semicolon and a lone percent sign as text, as the URL standard does, where net/url drops the parameter.
func parseQuery(query string) url.Values {
	query = percentSign.ReplaceAllStringFunc(query, func(found string) string {
		if found == "%" {
			return "%25"
		}
		return found
	})
	// Nothing is left that it could refuse but a vast number of parameters.
	parameters, _ := url.ParseQuery(strings.ReplaceAll(query, ";", "%3B"))
	return parameters
}

// traceID reads a W3C traceparent. Versions after 00 may add fields.
func traceID(traceparent string) string {
	parts := strings.SplitN(traceparent, "-", 5)
	if len(parts) < 4 || parts[0] == "ff" || parts[0] == "00" && len(parts) > 4 || strings.Trim(parts[1], "0") == "" {
		return ""
	}
	for i, size := range []int{2, 32, 16, 2} {
		if len(parts[i]) != size || strings.Trim(parts[i], "0123456789abcdef") != "" {
			return ""
		}
	}
	return parts[1]
}

func newUUID() string {
	var id [16]byte
	// It never fails.
	_, _ = rand.Read(id[:])
	id[6], id[8] = id[6]&0x0f|0x40, id[8]&0x3f|0x80
	text := hex.AppendEncode(make([]byte, 0, 36), id[:4])
	for _, group := range [][]byte{id[4:6], id[6:8], id[8:10], id[10:]} {
		text = hex.AppendEncode(append(text, '-'), group)
	}
	return string(text)
}
