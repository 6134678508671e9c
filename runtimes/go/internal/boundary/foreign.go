package boundary

import (
	"context"
	"errors"
	"time"

	"errwire"
	"errwire/internal/wire"
)

// IsForeign reports whether the error is a classified one of this process, which states no answer of its own.
func IsForeign(e *errwire.ApplicationError) bool {
	return e.Visibility == "internal" && e.Domain == "" && !e.Remote
}

// Holds looks for a match among an error and its causes. Unlike errors.As it ends on a cycle, survives a panic, and
// stays out of errors that state their own answer: what a dependency's error holds did not happen here.
func Holds(err error, matches func(error) bool) bool {
	left := wire.MaxErrors
	var visit func(error) bool
	visit = func(err error) (found bool) {
		defer func() { _ = recover() }()
		if left--; err == nil || left < 0 {
			return false
		}
		if matches(err) {
			return true
		}
		if _, ours := err.(interface{ RetryAfter() (time.Duration, bool) }); ours && !IsForeign(errwire.ToApplicationError(err)) {
			return false
		}
		if group, ok := err.(interface{ Unwrap() []error }); ok {
			for _, member := range group.Unwrap() {
				if visit(member) {
					return true
				}
			}
		}
		return visit(errors.Unwrap(err))
	}
	return visit(err)
}

// Find gives the first error of a type that [Holds] reaches.
func Find[T error](err error) (found T, ok bool) {
	Holds(err, func(err error) bool {
		found, ok = err.(T)
		return ok
	})
	return found, ok
}

// Reclassify gives a foreign error the category and the status of what is known to have happened.
func Reclassify(e *errwire.ApplicationError, category errwire.Category, status int) {
	defaults := wire.ClosestCategory(string(category), status)
	if !wire.IsErrorStatus(status) {
		status = defaults.Status
	}
	e.Category, e.Status, e.Code, e.Retryable = errwire.Category(defaults.Name), status, defaults.Code, defaults.Retryable
}

// EndedBy is Timeout or Cancelled where the error is the cause that the context ended with, which may be any error.
// It is empty otherwise.
func EndedBy(ctx context.Context, err error) errwire.Category {
	cause := context.Cause(ctx)
	if cause == nil || !Holds(err, func(err error) bool { return err == cause }) {
		return ""
	}
	if ctx.Err() == context.DeadlineExceeded {
		return errwire.Timeout
	}
	return errwire.Cancelled
}
