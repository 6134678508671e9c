// Package boundary decides how a failed request is answered and reported. A transport only writes the decision.
package boundary

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"errwire"
	"errwire/internal/link"
	"errwire/internal/wire"
)

// Exchange is one request, with the options that its boundary was given.
type Exchange struct {
	Context        context.Context
	ID             string
	Method, Path   string
	AcceptLanguage string

	Audience func() errwire.Audience
	Forward  []string
	Map      func(error) error
	OnError  func(context.Context, errwire.Report)
	// Recognise gives the category and the status of one of the framework's own errors, and no category for any other.
	Recognise func(error) (errwire.Category, int)
}

// Decision is what the caller is told.
type Decision struct {
	// Description is what the audience sees, in the default language. It is not yet cut to size.
	Description *wire.Description
	Public      bool
	// ID is the correlation ID, fit for a header.
	ID string
	// Locale and Translation are set for the public, where the error's domain has translations.
	Locale, Translation string
}

// Decide turns any error into the caller's answer, and reports it.
func (x *Exchange) Decide(err error) Decision {
	whole := x.identify(err)
	answer, decision := whole, Decision{Public: x.isPublic(), ID: x.ID}
	if IsCorrelationID(whole.CorrelationID) {
		decision.ID = whole.CorrelationID
	}
	if decision.Public && whole.Remote && !x.forwards(whole.Domain) {
		answer = downstream(whole)
	}
	decision.Description = link.Describe(answer, decision.Public, true)
	// The public view of an error that is itself internal has no domain.
	if decision.Public && decision.Description.Domain != "" {
		decision.Locale, decision.Translation = link.Translate(answer, acceptedLanguages(x.AcceptLanguage))
	}
	x.report(whole, decision.Description.Status, false)
	return decision
}

// ReportLate is for a failure that the caller cannot be told of, since the response has started with that status.
func (x *Exchange) ReportLate(err error, status int) {
	x.report(x.identify(err), status, true)
}

// Recovered states a panic as an error. Called while the panic unwinds, it has the stack of the place that panicked.
func Recovered(value any) error {
	cause, _ := value.(error)
	return errwire.New(errwire.Internal, fmt.Sprintf("panic: %v", value), errwire.WithCause(cause))
}

func (x *Exchange) identify(err error) *errwire.ApplicationError {
	replacement, failure := x.mapped(err)
	var causes []error
	if replacement == nil {
		replacement, causes = err, []error{failure}
	} else if len(errwire.ToApplicationError(replacement).Causes) == 0 && !leadsTo(replacement, err) {
		causes = []error{err}
	}
	whole := errwire.ToApplicationError(replacement).With(errwire.WithCause(causes...))
	if whole.CorrelationID == "" {
		whole.CorrelationID = x.ID
	}
	if whole.Category == errwire.Unknown && whole.Visibility == "internal" && whole.Domain == "" && !whole.Remote {
		along(replacement, func(err error) bool {
			category, status := x.Recognise(err)
			if category != "" {
				defaults := wire.ClosestCategory(string(category), 0)
				whole.Category, whole.Status, whole.Code, whole.Retryable = category, status, defaults.Code, defaults.Retryable
			}
			return category != ""
		})
	}
	return whole
}

func (x *Exchange) mapped(err error) (replacement, failure error) {
	if x.Map == nil {
		return nil, nil
	}
	defer func() {
		if value := recover(); value != nil {
			failure = Recovered(value)
		}
	}()
	return x.Map(err), nil
}

func leadsTo(replacement, original error) bool {
	return along(replacement, func(err error) bool { return err == original })
}

// along looks for a match on a chain of single causes. Unlike errors.As, it ends on a cycle and survives a panic.
func along(err error, matches func(error) bool) (found bool) {
	defer func() { _ = recover() }()
	for range wire.MaxErrors {
		if err == nil || matches(err) {
			return err != nil
		}
		if group, ok := err.(interface{ Unwrap() []error }); ok && len(group.Unwrap()) == 1 {
			err = group.Unwrap()[0]
		} else {
			err = errors.Unwrap(err)
		}
	}
	return false
}

func (x *Exchange) isPublic() (public bool) {
	// A caller that cannot be identified gets the least.
	defer func() { public = recover() != nil || public }()
	return x.Audience() != errwire.AudienceInternal
}

func (x *Exchange) forwards(domain string) bool {
	return slices.Contains(x.Forward, "*") || domain != "" && slices.Contains(x.Forward, domain)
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
