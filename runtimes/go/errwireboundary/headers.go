package errwireboundary

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"errwire/internal/boundary"
)

// statedHeaders gives a copy of the headers that stay, from the response and from the framework's errors.
func statedHeaders(response http.Header, original, mapped *StatusError) http.Header {
	stated := make(http.Header, len(response))
	add := func(from http.Header, forFailure bool) {
		for name, lines := range from {
			if lower := strings.ToLower(name); describesBody(lower) || !forFailure && describesSuccess(lower) {
				continue
			}
			name = http.CanonicalHeaderKey(name)
			earlier := stated[name]
			// A name without lines stays too: that is how a handler tells net/http to leave out Date.
			stated[name] = earlier
			for _, line := range lines {
				if !slices.Contains(earlier, line) {
					stated[name] = append(stated[name], line)
				}
			}
		}
	}
	add(response, false)
	for _, status := range []*StatusError{original, mapped} {
		if status != nil {
			add(status.Header, true)
		}
	}
	return stated
}

func describesBody(name string) bool {
	return slices.Contains(ofBody, name) || strings.HasPrefix(name, "trailer:")
}

func describesSuccess(name string) bool {
	return slices.Contains(ofSuccess, name) ||
		slices.ContainsFunc(ofSuccessEndings, func(ending string) bool { return strings.HasSuffix(name, ending) })
}

// addOwnHeaders adds those that do not depend on the body's format.
func (b *Boundary) addOwnHeaders(header http.Header, id string, decision boundary.Decision) {
	d := decision.Description
	// The names are in canonical form already.
	unlessStated := func(name, value string) {
		if len(header[name]) == 0 {
			header[name] = []string{value}
		}
	}
	header[boundary.RequestID] = []string{id}
	header["X-Content-Type-Options"] = []string{"nosniff"}
	unlessStated("Cache-Control", "no-store")
	delete(header, boundary.ErrorCode)
	if identity := boundary.WriteErrorCode(d.Domain, d.Code); identity != "" {
		header[boundary.ErrorCode] = []string{identity}
	}
	if d.RetryAfterMs != nil {
		unlessStated("Retry-After", strconv.FormatInt((*d.RetryAfterMs+999)/1000, 10))
	}
	if d.Status == http.StatusUnauthorized {
		unlessStated("Www-Authenticate", b.options.Challenge.header())
	}
	if decision.Locale != "" {
		header.Set("Content-Language", decision.Locale)
		vary(header, "Accept-Language")
	}
}

func vary(header http.Header, name string) {
	lines := header["Vary"]
	names := strings.FieldsFunc(strings.Join(lines, ","), func(c rune) bool { return c == ',' || c == ' ' })
	if len(names) == 0 {
		header.Set("Vary", name)
	} else if !slices.ContainsFunc(names, func(present string) bool { return present == "*" || strings.EqualFold(present, name) }) {
		lines[len(lines)-1] += ", " + name
	}
}
