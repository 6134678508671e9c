package errwire

// ToApplicationError gives the error that err answers as, through uncoded wrappers and groups. A foreign error is
// classified, and stays internal. It gives nil for nil.
func ToApplicationError(err error) *ApplicationError {
	if err == nil {
		return nil
	}
	e := answerOf(err)
	if e == nil {
		e, _ = classify(err)
	}
	return e
}

// Wrap gives a copy of the error that err answers as, which says what the code was doing. It gives nil for nil.
// [errors.Is] and [errors.As] find in it all that they find in err.
//
// The stack stays the origin's. A foreign error has none, so it gets the caller's. Of two values for one key of the
// context, the one nearer to the failure stays.
func Wrap(err error, operation string, options ...Option) error {
	return wrap(err, operation, options)
}

// Annotate is [Wrap] for a defer statement and a named result:
//
//	func load(id string) (order Order, err error) {
//		defer errwire.Annotate(&err, "load order")
func Annotate(err *error, operation string, options ...Option) {
	if err != nil {
		*err = wrap(*err, operation, options)
	}
}

func wrap(err error, operation string, options []Option) error {
	if err == nil {
		return nil
	}
	inner := ToApplicationError(err)
	wrapped := *inner
	wrapped.Operations = prepend(operation, inner.Operations)
	if !isNil(err) {
		wrapped.sources = []error{err}
	}
	if wrapped.stack == nil && !wrapped.Remote {
		wrapped.stack = captureStack(2)
	}
	if len(options) > 0 {
		applyOptions(&wrapped, options)
		wrapped.Context = merged(wrapped.Context, inner.Context)
	}
	return &wrapped
}

func called(fresh error, call string) error {
	e := coded(fresh)
	if call != "" {
		// A relayed error says what the relay had called.
		if further, _ := e.Context["call"].(string); further != "" {
			call += " -> " + further
		}
		e.Context = merged(e.Context, map[string]any{"call": call})
	}
	if e.stack == nil {
		e.stack = captureStack(1)
	}
	return fresh
}
