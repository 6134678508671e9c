package errwireboundary

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"errwire"
	"errwire/internal/boundary"
)

// FormatProblem is RFC 9457, for [Options].
const FormatProblem errwire.Format = "problem"

// FormatGoogle is google.rpc.Status as Google's APIs send it, for [Options].
const FormatGoogle errwire.Format = "google"

// FormatKratos is the error of the Kratos framework, for [Options].
const FormatKratos errwire.Format = "kratos"

// FormatEnvelope is the envelope of code, message, trace_id and retry_after, for [Options].
const FormatEnvelope errwire.Format = "envelope"

// FormatOAuth2 is the error response of RFC 6749, for [Options].
const FormatOAuth2 errwire.Format = "oauth2"

// Options set up a boundary. The zero value answers the public, and logs what is serious to stderr.
type Options struct {
	// Audience defaults to public.
	Audience errwire.Audience
	// AudienceFunc takes the place of Audience. Go by who the caller has proved to be, never by a header alone.
	AudienceFunc func(context.Context, Request) errwire.Audience
	// Forward lists the domains whose remote errors the public gets as they are. "*" allows all.
	Forward []string
	// Map may replace an error. Nil keeps it. A replacement without causes gets the original as its cause.
	Map func(error) error
	// OnError is told of each failure once, in place of the log on stderr.
	OnError func(context.Context, errwire.Report)
	// Expose lets the public read the Text of a [StatusError] below 500.
	Expose bool
	// Format is the body's. Without it, the request's Accept chooses between native and problem.
	Format errwire.Format
	// Challenge is the WWW-Authenticate of a 401 for which the service stated none. The default is Bearer realm="api".
	Challenge Challenge
}

// Challenge is a scheme of authentication, with its parameters.
type Challenge struct {
	Scheme     string
	Parameters map[string]string
}

// check panics on a mistake in the program, at start-up rather than on the first failed request.
func (o *Options) check() {
	formats := []errwire.Format{
		errwire.FormatNative, FormatProblem, errwire.FormatPip, errwire.FormatPip4,
		FormatGoogle, FormatKratos, FormatEnvelope, FormatOAuth2,
	}
	if o.Format != "" && !slices.Contains(formats, o.Format) {
		panic(fmt.Sprintf("errwire: Format %q is not one of %v", o.Format, formats))
	}
	if o.Audience != "" && o.Audience != errwire.AudiencePublic && o.Audience != errwire.AudienceInternal {
		panic(fmt.Sprintf("errwire: Audience %q is neither public nor internal", o.Audience))
	}
	if o.Challenge.Scheme == "" && len(o.Challenge.Parameters) == 0 {
		return
	}
	for _, word := range slices.AppendSeq([]string{o.Challenge.Scheme}, maps.Keys(o.Challenge.Parameters)) {
		if word == "" || strings.Trim(word, boundary.WordBytes+"!#$%&'*+.^`|~-") != "" {
			panic(fmt.Sprintf("errwire: Challenge needs one word for its scheme and each parameter's name, not %q", word))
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
		value := boundary.PercentEncode(c.Parameters[name], func(b byte) bool { return b >= ' ' && b <= '~' })
		parameters = append(parameters, name+`="`+quoter.Replace(value)+`"`)
	}
	return strings.TrimSpace(c.Scheme + " " + strings.Join(parameters, ", "))
}
