package errwire

import (
	"cmp"
	"slices"

	"errwire/internal/wire"
)

func newWalk() *wire.Walk {
	return &wire.Walk{Message: messageOf}
}

// messageOf keeps the causes of an error that stands in details from the public.
func messageOf(err error) string {
	if e := coded(err); e != nil {
		return e.Message
	}
	return err.Error()
}

type describer struct {
	*wire.Walk
	withStack bool
	taken     int
	ancestors []error
}

// describe gives a fresh description that is within every limit but that of size.
func describe(err error, public, withStack bool) (description *wire.Description) {
	d := describer{Walk: newWalk(), withStack: withStack}
	if public {
		description = d.publicView(d.resolve(err))
	} else {
		description = d.internalView(err)
	}
	description.Truncated = description.Truncated || d.Cut
	return description
}

func (d *describer) resolve(err error) *ApplicationError {
	if e := answerOf(err); e != nil {
		return e
	}
	e, ok := classify(err)
	d.Cut = d.Cut || !ok
	return e
}

// isInternal reports whether even the error's code and message are kept from the public.
func isInternal(e *ApplicationError) bool {
	return cmp.Or(e.Visibility, "public") != "public" || sentIdentity(e).domain == "" && statusOf(e) >= 500
}

func statusOf(e *ApplicationError) int {
	if wire.IsErrorStatus(e.Status) {
		return e.Status
	}
	return wire.ClosestCategory(string(e.Category), 0).Status
}

func (d *describer) publicView(e *ApplicationError) *wire.Description {
	if isInternal(e) {
		e = &ApplicationError{
			Category: e.Category, Status: e.Status, Retryable: e.Retryable,
			RetryAfterMs: e.RetryAfterMs, CorrelationID: e.CorrelationID,
		}
	}
	return d.publicMembers(e)
}

func (d *describer) publicMembers(e *ApplicationError) *wire.Description {
	defaults, sent := wire.ClosestCategory(string(e.Category), e.Status), sentIdentity(e)
	description := &wire.Description{
		Category:      cmp.Or(d.Text(string(e.Category)), defaults.Name),
		Status:        statusOf(e),
		Code:          cmp.Or(d.Text(sent.code), defaults.Code),
		Message:       cmp.Or(d.Text(e.Message), defaults.Message),
		Retryable:     e.Retryable,
		Domain:        d.Text(sent.domain),
		CorrelationID: d.Text(e.CorrelationID),
		Details:       d.Record(e.Details),
		Sensitive:     e.mark,
		Hint:          d.Text(e.Hint),
		HelpURL:       d.Text(e.HelpURL),
		Truncated:     e.Truncated,
	}
	description.Violations = slices.Grow(description.Violations, min(len(e.Violations), 1<<16))
	for i := 0; i < len(e.Violations) && d.Step(); i++ {
		v := e.Violations[i]
		description.Violations = append(description.Violations,
			wire.Violation{Field: d.Text(v.Field), Description: d.Text(v.Description), Code: d.Text(v.Code)})
	}
	if delay := e.RetryAfterMs; delay != nil && *delay >= 0 && *delay <= wire.MaxInteger {
		description.RetryAfterMs = delay
	}
	return description
}

func (d *describer) internalView(err error) *wire.Description {
	e := d.resolve(err)
	d.taken++
	description := d.publicMembers(e)
	description.Type = d.Text(e.Type)
	description.Severity = d.Text(string(e.Severity))
	description.Visibility = d.Text(e.Visibility)

	// Causes come before what is shed before them, so that they are the last to find no room.
	if len(e.Causes) > 0 {
		d.ancestors = append(d.ancestors, err)
		description.Causes = d.causes(flatten(withoutNil(e.Causes)))
		d.ancestors = d.ancestors[:len(d.ancestors)-1]
	}

	for i := 0; i < len(e.Operations) && d.Step(); i++ {
		description.Operations = append(description.Operations, d.Text(e.Operations[i]))
	}
	description.Context = d.Record(e.Context)
	if d.withStack {
		description.StackTrace = d.Text(e.StackTrace())
	}
	description.Extensions = d.Record(e.extensions)
	return description
}

func (d *describer) causes(causes []error) (described []*wire.Description) {
	level := len(d.ancestors)
	for _, cause := range causes {
		// Comparing errors that are not pointers can panic, and they seldom form a cycle.
		if level > wire.MaxLevels || d.taken >= wire.MaxErrors || isPointer(cause) && slices.Contains(d.ancestors, cause) {
			d.Cut = true
			continue
		}
		// Errors are taken depth first, so only the chain of first causes gets here with no other error taken.
		if level == wire.MaxLevels && d.taken == level && len(d.resolve(cause).Causes) > 0 {
			cause, d.Cut = RootCause(cause), true
		}
		described = append(described, d.internalView(cause))
	}
	return described
}
