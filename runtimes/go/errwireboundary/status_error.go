package errwireboundary

import (
	"cmp"
	"fmt"
	"net/http"

	"errwire"
	"errwire/internal/wire"
)

// StatusError is a failure whose status a framework chose, or the service through the framework. It keeps that status,
// gets the category for it, and stays internal. An adapter puts it around the framework's own error.
//
// Map and the report's Thrown get Err in its place. Where Err is an errwire error, that answers, and only Header counts.
// A dependency's error that is not forwarded gives way to a Status below 500, and becomes its cause.
type StatusError struct {
	// Err is the framework's own error. It may be nil.
	Err error
	// Status is the HTTP status. One that is not 400 to 599 states nothing.
	Status int
	// Category is for a framework that has RPC codes. Each of Category and Status defaults to that of the other.
	Category errwire.Category
	// Text is what the framework would have shown. The public reads it only with the option Expose, and below 500.
	Text string
	// Header is what the framework would have sent with it. Where the status was set on the response, it is the
	// response's headers, which then count as stated for the failure.
	Header http.Header
	// Violations make it VALIDATION_FAILED, with 400 unless Status is another below 500. The public reads them.
	Violations []errwire.Violation
}

// Error gives the text of Err, or else Text, or else the status.
func (e *StatusError) Error() string {
	if e.Err != nil {
		return e.Err.Error()
	}
	return cmp.Or(e.Text, string(e.Category), fmt.Sprint("status ", e.Status))
}

// Unwrap gives Err.
func (e *StatusError) Unwrap() error { return e.Err }

func (e *StatusError) statesStatus() bool {
	return e != nil && (e.Category != "" || wire.IsErrorStatus(e.Status))
}

func (e *StatusError) statesRefusal() bool {
	return e != nil && e.Status >= 400 && e.Status < 500
}

// panicked keeps a panic's value beside the error that answers for it.
type panicked struct {
	*errwire.ApplicationError
	value error
}

// Recovered states the value of a panic as an Internal error. Call it in the deferred function that recovered, where
// the stack still leads to the place that panicked.
func Recovered(value any) error {
	cause, _ := value.(error)
	return panicked{errwire.New(errwire.Internal, fmt.Sprintf("panic: %v", value), errwire.WithCause(cause)), cause}
}
