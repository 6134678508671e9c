package errwire

import (
	"cmp"

	"errwire/internal/wire"
)

func unreadable(refusal wire.Refusal) error {
	details := wire.Object{"reason": string(refusal)}
	_, restored := restore(wire.Object{"domain": standard.Domain, "code": ErrUnreadable.Code, "details": details}, nil)
	return restored
}

// restore gives the closest type for a parsed description, or else an UNREADABLE_ERROR along with its reason.
func restore(source any, catalogs []*Catalog) (refusal wire.Refusal, restored error) {
	object, ok := source.(wire.Object)
	if !ok {
		return wire.NotObject, unreadable(wire.NotObject)
	}
	r := restorer{catalogs: catalogs}
	restored = r.tree(object, 0)
	if r.refusal == "" && r.tooDeep {
		r.refusal = wire.ValueTooDeep
	}
	if r.refusal != "" {
		return r.refusal, unreadable(r.refusal)
	}
	return "", restored
}

type restorer struct {
	catalogs []*Catalog
	taken    int
	refusal  wire.Refusal
	// tooDeep is the reason only where there is no other, as in every runtime.
	tooDeep bool
}

func (r *restorer) tree(source wire.Object, level int) error {
	var m wire.Members
	if !m.Read(source) {
		r.tooDeep, m.Details = true, nil
	}
	r.taken++
	switch {
	case level > wire.MaxLevels:
		r.refusal = wire.TooManyLevels
	case r.taken > wire.MaxErrors:
		r.refusal = wire.TooManyErrors
	case level == 0 && m.Category == "" && m.Status == 0 && m.Code == "" && m.Message == "":
		r.refusal = wire.NoMembers
	}
	causes := make([]error, len(m.Sources))
	for i := 0; i < len(causes) && r.refusal == ""; i++ {
		causes[i] = r.tree(m.Sources[i], level+1)
	}

	if d := declaredIn(r.catalogs, m.Domain, m.Code); d != nil {
		// The catalog's paths count also where the details do not fit it.
		m.Sensitive = wire.JoinMarks(m.Sensitive, d.layout().mark)
		if fitted, ok := d.fit(m.Details, m.Foreign); ok {
			typed := d.typed(fitted)
			receive(typed.base(), &m, causes)
			declare(typed.base(), d, &m, fitted)
			return typed
		}
	}
	e, defaults := new(ApplicationError), wire.ClosestCategory(m.Category, m.Status)
	receive(e, &m, causes)
	e.class = Category(defaults.Name)
	e.Category, e.Status = cmp.Or(e.Category, e.class), cmp.Or(e.Status, defaults.Status)
	e.Code, e.Message = cmp.Or(e.Code, defaults.Code), cmp.Or(e.Message, defaults.Message)
	if !m.HasRetryable {
		e.Retryable = defaults.Retryable
	}
	return e
}

// receive takes the members as they came.
func receive(e *ApplicationError, m *wire.Members, causes []error) {
	*e = ApplicationError{
		Category: Category(m.Category), Status: m.Status, Domain: m.Domain, Code: m.Code, Message: m.Message,
		Retryable: m.Retryable, Details: m.Details, CorrelationID: m.CorrelationID, RetryAfterMs: m.RetryAfterMs,
		Hint: m.Hint, HelpURL: m.HelpURL, Truncated: m.Truncated, Type: m.Type, Operations: m.Operations,
		Context: m.Context, Severity: Severity(m.Severity), Visibility: m.Visibility, Remote: true,
		extensions: m.Extensions, mark: m.Sensitive,
	}
	if len(causes) > 0 {
		e.Causes = causes
	}
	for _, violation := range m.Violations {
		e.Violations = append(e.Violations, Violation(violation))
	}
	if m.StackTrace != "" {
		e.stack = &stack{text: m.StackTrace}
	}
}

// declare fills in what a received error lacks from its catalog.
func declare(e *ApplicationError, d *DefinitionV1, m *wire.Members, fitted wire.Object) {
	e.definition, e.class, e.Domain, e.Code = d, d.Category, d.Domain, d.Code
	e.Category, e.Status = cmp.Or(e.Category, d.Category), cmp.Or(e.Status, d.Status)
	if e.Message == "" {
		e.Message = d.render(d.Message, fitted)
	}
	if !m.HasRetryable {
		e.Retryable = d.Retryable
	}
	if m.Foreign {
		e.Category, e.Details = d.Category, fitted
		e.Hint = cmp.Or(e.Hint, wire.Render(d.HintTemplate, fitted))
		complete(e, d)
	} else if m.Domain != d.Domain || m.Code != d.Code {
		e.sent = &identity{m.Domain, m.Code}
	}
}
