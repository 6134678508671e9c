// Package errwireboundary decides how a failure is answered and reported, on any transport or none: who may read what,
// what becomes of a dependency's error, the correlation ID, the language and the headers.
//
// Packages errwirehttp and errwiregrpc stand on it. Use it for queues, GraphQL, WebSockets and other frameworks.
// It imports only the standard library.
package errwireboundary

import (
	"context"
	"slices"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/link"
	"errwire/internal/wire"
)

// Boundary answers failures. It is safe to share.
type Boundary struct {
	options Options
}

// New sets up a boundary. It panics on options that are not valid.
func New(options Options) *Boundary {
	options.check()
	return &Boundary{options}
}

// Answer turns any error into what the caller is told, and reports it once. It never panics.
//
// The context is the request's. Where it is cancelled, the caller counts as gone, and a foreign error that comes of
// that is Cancelled.
func (b *Boundary) Answer(ctx context.Context, err error, request Request) Answer {
	f := b.identify(ctx, err, request)
	decision := b.decide(f)
	status := decision.Description.Status
	b.report(f, status, severityOf(f.whole, status))
	return b.write(f, decision)
}

// ReportLate is for a failure that the caller cannot be told of, since the response has started with that status.
// It is complete unless a part of it is known to be missing.
func (b *Boundary) ReportLate(ctx context.Context, err error, request Request, status int, complete bool) {
	f := b.identify(ctx, err, request)
	severity := severityOf(f.whole, status)
	switch {
	case f.hungUp:
		status, severity = f.whole.Status, errwire.SeverityInfo
	case severity != errwire.SeverityCritical && (f.panicked || status < 400 || !complete):
		severity = errwire.SeverityError
	}
	b.report(f, status, severity)
}

func (b *Boundary) decide(f *failure) boundary.Decision {
	languages := boundary.Joined(f.request.Header, "Accept-Language")
	answer, decision := f.whole, boundary.Decision{Public: b.isPublic(f), NamesLanguages: languages != "", Stated: f.stated}
	if decision.Public && answer.Remote && !b.forwards(answer.Domain) {
		answer = downstream(answer)
	}
	decision.Description = link.Describe(answer, decision.Public, true)
	// The public view of an error that is itself internal has no domain.
	if decision.Public && decision.Description.Domain != "" {
		if translation := link.Translate(answer, boundary.AcceptedLanguages(languages)); translation.Locale != "" {
			decision.Locale, decision.Translation = translation.Locale, wire.WellFormed(translation.Message)
			decision.Description.Hint = wire.WellFormed(translation.Hint)
		}
	}
	return decision
}

func (b *Boundary) isPublic(f *failure) (public bool) {
	if b.options.AudienceFunc == nil {
		return b.options.Audience != errwire.AudienceInternal
	}
	// A caller that cannot be identified gets the least.
	defer func() { public = recover() != nil || public }()
	return b.options.AudienceFunc(f.ctx, f.request) != errwire.AudienceInternal
}

func (b *Boundary) forwards(domain string) bool {
	return slices.Contains(b.options.Forward, "*") || domain != "" && slices.Contains(b.options.Forward, domain)
}

func downstream(remote *errwire.ApplicationError) *errwire.ApplicationError {
	kind := errwire.ErrDownstream
	if remote.Category == errwire.Timeout || remote.Category == errwire.NoResponse {
		kind = errwire.ErrDownstreamTimeout
	}
	answer := errwire.ToApplicationError(kind)
	answer.CorrelationID, answer.Retryable, answer.RetryAfterMs = remote.CorrelationID, remote.Retryable, remote.RetryAfterMs
	return answer
}
