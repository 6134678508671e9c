// Package errwirehttp answers failed net/http requests with errwire errors, and restores them in clients.
// It imports only the standard library.
package errwirehttp

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"errwire"
)

// FormatProblem is RFC 9457, for [Options].
const FormatProblem errwire.Format = "problem"

// Options set up a boundary. The zero value answers the public, and logs what is serious to stderr.
type Options struct {
	// Audience defaults to public.
	Audience errwire.Audience
	// AudienceFunc takes the place of Audience. It gets the request as the failing handler had it, with what the
	// middleware in between put into its context. Go by who the caller has proved to be, never by a header alone.
	AudienceFunc func(*http.Request) errwire.Audience
	// Forward lists the domains whose remote errors the public gets as they are. "*" allows all.
	Forward []string
	// Map may replace an error. Nil keeps it. A replacement without causes gets the original as its cause.
	Map func(error) error
	// OnError is told of each failure once, in place of the log on stderr.
	OnError func(context.Context, errwire.Report)
	// Format is the body's. Without it, the request's Accept chooses between native and problem.
	Format errwire.Format
	// Challenge is the WWW-Authenticate of a 401. The default is Bearer realm="api".
	Challenge Challenge
}

// Challenge is a scheme of authentication, with its parameters.
type Challenge struct {
	Scheme     string
	Parameters map[string]string
}

// check panics on a mistake in the program, at start-up rather than on the first failed request.
func (o *Options) check() {
	formats := []errwire.Format{errwire.FormatNative, FormatProblem, errwire.FormatPip, errwire.FormatPip4}
	if o.Format != "" && !slices.Contains(formats, o.Format) {
		panic(fmt.Sprintf("errwirehttp: Format %q is not one of %v", o.Format, formats))
	}
	if o.Audience != "" && o.Audience != errwire.AudiencePublic && o.Audience != errwire.AudienceInternal {
		panic(fmt.Sprintf("errwirehttp: Audience %q is neither public nor internal", o.Audience))
	}
	if o.Challenge.Scheme == "" && len(o.Challenge.Parameters) == 0 {
		return
	}
	for _, word := range slices.AppendSeq([]string{o.Challenge.Scheme}, maps.Keys(o.Challenge.Parameters)) {
		if word == "" || strings.Trim(word, wordBytes+"!#$%&'*+.^`|~-") != "" {
			panic(fmt.Sprintf("errwirehttp: Challenge needs one word for its scheme and each parameter's name, not %q", word))
		}
	}
}

var quoter = strings.NewReplacer(`"`, `\"`, `\`, `\\`)

func (c Challenge) header() string {
	if c.Scheme == "" {
		return `Bearer realm="api"`
	}
	var parameters []string
	for _, name := range slices.Sorted(maps.Keys(c.Parameters)) {
		value := percentEncode(c.Parameters[name], func(b byte) bool { return b >= ' ' && b <= '~' })
		parameters = append(parameters, name+`="`+quoter.Replace(value)+`"`)
	}
	return strings.TrimSpace(c.Scheme + " " + strings.Join(parameters, ", "))
}
