package boundary

import (
	"net/http"
	"slices"
	"strings"

	"errwire/internal/foreign"
)

// The names of errwire's own headers, and the media type of RFC 9457.
const (
	RequestID   = "X-Request-Id"
	ErrorCode   = "X-Error-Code"
	ProblemJSON = "application/problem+json"
)

// Joined gives the lines of a header as one, as the Fetch standard does. The map's keys may be in any letter case.
func Joined(header http.Header, name string) string {
	if lines, ok := header[name]; ok {
		return strings.Join(lines, ", ")
	}
	for key, lines := range header {
		if len(key) == len(name) && strings.EqualFold(key, name) {
			return strings.Join(lines, ", ")
		}
	}
	return ""
}

// OtherIDs gives the lines of X-Request-Id that are not the request's ID, and so are the service's own.
func OtherIDs(lines []string, id string) []string {
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return line == id })
}

// RetryAfter is in milliseconds. A date counts from the response's own Date, so that the two clocks need not agree.
func RetryAfter(header http.Header) (float64, bool) {
	return foreign.RetryAfter(Joined(header, "Retry-After"), Joined(header, "Date"))
}
