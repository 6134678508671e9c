package errwire

import (
	"maps"
	"slices"
	"time"
)

// Option states what varies from one occurrence of an error to the next.
type Option struct {
	// Copies of an error share its maps and slices, so an option replaces them and never writes to them.
	apply func(*ApplicationError)
}

func applyOptions(e *ApplicationError, options []Option) {
	for _, option := range options {
		if option.apply != nil {
			option.apply(e)
		}
	}
}

// WithCause adds what led to the error. Nil errors and nil pointers are left out.
func WithCause(causes ...error) Option {
	causes = slices.DeleteFunc(slices.Clone(causes), isNil)
	return Option{func(e *ApplicationError) {
		e.Causes = slices.Concat(e.Causes, causes)
		if e.sources != nil {
			e.sources = slices.Concat(e.sources, causes)
		}
	}}
}

// WithCorrelationID ties the error to a request. A boundary does so for an error that has none.
func WithCorrelationID(id string) Option {
	return Option{func(e *ApplicationError) { e.CorrelationID = id }}
}

// WithContext adds a fact for operators. The public never sees it.
func WithContext(key string, value any) Option {
	return Option{func(e *ApplicationError) { e.Context = merged(e.Context, map[string]any{key: value}) }}
}

// WithViolations adds what is wrong with the request, field by field.
func WithViolations(violations ...Violation) Option {
	return Option{func(e *ApplicationError) { e.Violations = slices.Concat(e.Violations, violations) }}
}

// WithRetryAfter says how long to wait before another try, in whole milliseconds, rounded up.
func WithRetryAfter(delay time.Duration) Option {
	return Option{func(e *ApplicationError) {
		ms := max(delay, 0).Milliseconds()
		if delay%time.Millisecond > 0 {
			ms++
		}
		e.RetryAfterMs = &ms
	}}
}

// WithCode names an error that no catalog declares. A declared error keeps its own code.
func WithCode(code string) Option {
	return Option{func(e *ApplicationError) {
		if e.definition == nil && code != "" {
			e.Code = code
		}
	}}
}

// WithDetail adds a detail, which every audience sees, to an error that no catalog declares.
// A declared error has only the details of its catalog.
func WithDetail(key string, value any) Option {
	return Option{func(e *ApplicationError) {
		if e.definition == nil {
			e.Details = merged(e.Details, map[string]any{key: value})
		}
	}}
}

// merged gives a new map, in which the later of two values for one key stays.
func merged(earlier, later map[string]any) map[string]any {
	if len(earlier)+len(later) == 0 {
		return nil
	}
	both := make(map[string]any, len(earlier)+len(later))
	maps.Copy(both, earlier)
	maps.Copy(both, later)
	return both
}
