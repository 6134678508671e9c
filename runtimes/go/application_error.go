package errwire

import (
	"cmp"
	"math"
	"slices"
	"time"

	"errwire/internal/wire"
)

// Each method of ApplicationError is compiled again for each generated type, and a catalog may have thousands.
// So what is not exported is a function.

// ApplicationError is an errwire error. Its fields are the members of the wire form. Every generated type embeds it.
//
// It is safe to share, as long as nobody sets a field once others have it. [ApplicationError.With] and [Wrap] give copies.
type ApplicationError struct {
	Category Category
	// Status is the HTTP status, 400 to 599.
	Status int
	// Domain and Code are the error's identity. An error that no catalog declares may have no domain.
	Domain, Code string
	// Message is for people. It holds no operations and no causes.
	Message string
	// Retryable is whether the same request may succeed later.
	Retryable bool
	// Details are the error's contract, which every audience sees. Restored ones are as encoding/json would give them,
	// except that an integer beyond ±2^53 is a decimal string. A generated type has its own typed Details in front.
	// Sensitive ones are here in full, and are masked where the error is printed or logged.
	Details map[string]any
	// CorrelationID ties the error to a request and its logs.
	CorrelationID string
	Violations    []Violation
	// RetryAfterMs is how long to wait, or nil. See also [ApplicationError.RetryAfter].
	RetryAfterMs *int64
	// Hint and HelpURL say what the caller can do, and where to read more.
	Hint, HelpURL string
	// Truncated is whether a limit cut something on the way here.
	Truncated bool

	// Type is the name of the type where the error was raised. The public sees nothing from here on.
	Type   string
	Causes []error
	// Operations are what the code was doing, outermost first.
	Operations []string
	// Context holds facts for operators.
	Context  map[string]any
	Severity Severity
	// Visibility is "internal" where even the code and the message are kept from the public.
	Visibility string
	// Remote is whether the error was restored from the wire.
	Remote bool

	// class is the known category that a restored error counts as, whatever text came in Category.
	class      Category
	definition *DefinitionV1
	stack      *stack
	// sent is the identity as it came, where the catalog's stands in for an alias or an absent domain.
	sent       *identity
	extensions wire.Object
	// mark holds the paths of the sensitive details.
	mark []string
	// sources take the place of Causes for errors.Is and errors.As, where this is a copy: they lead to the original.
	sources []error
	// endsStream keeps a restored io.EOF from matching, where the reader of a stream would take it for a clean end.
	endsStream bool
	// translate is set where another copy of the runtime made the error, and holds its definition.
	translate func(locales []string) (locale, message, hint string)
}

type identity struct{ domain, code string }

// Violation is one thing that is wrong with a request.
type Violation struct {
	// Field is a path such as items[0].sku. It is empty where the request as a whole is meant.
	Field string `json:"field,omitempty"`
	// Description is for people, and Code for programs.
	Description string `json:"description,omitempty"`
	Code        string `json:"code,omitempty"`
}

// New makes an error that no catalog declares, and captures the stack. An empty message stands for the category's.
func New(category Category, message string, options ...Option) *ApplicationError {
	e := ofCategory(cmp.Or(category, Unknown))
	e.Message = cmp.Or(message, e.Message)
	e.Type = e.Category.typeName()
	e.stack = captureStack(1)
	applyOptions(e, options)
	return e
}

// With gives a copy with the options applied. [errors.Is] and [errors.As] find in it all that they find in e.
func (e *ApplicationError) With(options ...Option) *ApplicationError {
	if e == nil {
		return nil
	}
	changed := *e
	applyOptions(&changed, options)
	return &changed
}

// Error gives the operations, the message and the causes, joined as Go joins wrapped errors. It is for operators.
func (e *ApplicationError) Error() string {
	if e == nil {
		return nilText
	}
	return summarize(e)
}

// Unwrap leads [errors.Is] and [errors.As] to the causes.
func (e *ApplicationError) Unwrap() []error {
	if e == nil {
		return nil
	}
	if e.sources != nil {
		return e.sources
	}
	return e.Causes
}

// RetryAfter gives how long to wait before another try, and whether the error says so.
func (e *ApplicationError) RetryAfter() (time.Duration, bool) {
	if e == nil || e.RetryAfterMs == nil {
		return 0, false
	}
	return time.Duration(min(*e.RetryAfterMs, math.MaxInt64/int64(time.Millisecond))) * time.Millisecond, true
}

// StackTrace gives the stack where the error was raised, which for a restored error is in another process.
func (e *ApplicationError) StackTrace() string {
	if e == nil || e.stack == nil {
		return ""
	}
	return e.stack.String()
}

// StackFrames gives the program counters of a stack that was captured in this process, as [runtime.Callers] does.
// Sentry looks for a method of this name.
func (e *ApplicationError) StackFrames() []uintptr {
	if e == nil || e.stack == nil {
		return nil
	}
	return slices.Clone(e.stack.counters)
}

// MarshalJSON gives the public view, so that encoding/json gives nothing away, also of an error held by value.
// That view is for the caller, and so holds sensitive details.
//
//go:noinline
func (e ApplicationError) MarshalJSON() ([]byte, error) {
	return EncodeOptions{Audience: AudiencePublic}.Encode(&e), nil
}

func (e *ApplicationError) base() *ApplicationError { return e }

func sentIdentity(e *ApplicationError) identity {
	if e.sent != nil {
		return *e.sent
	}
	return identity{e.Domain, e.Code}
}
