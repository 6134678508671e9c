package errwireboundary

import (
	"cmp"
	"context"
	"net/http"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/wire"
)

// failure is what went wrong with one request.
type failure struct {
	ctx     context.Context
	request Request
	// whole is a copy of the error that answers, with all that the boundary has learnt.
	whole            *errwire.ApplicationError
	thrown           error
	panicked, hungUp bool
	// stated holds the headers that the service stated, less those that are wrong for this answer.
	stated http.Header
	// requestID is the request's, and answerID the one that the answer's header names.
	requestID, answerID string
}

func (b *Boundary) identify(ctx context.Context, err error, request Request) *failure {
	if ctx == nil {
		ctx = context.Background()
	}
	if err == nil {
		err = errwire.New(errwire.Internal, "The boundary was given a nil error.")
	}
	f := &failure{ctx: Correlate(ctx, request), request: request}
	original, err := unpack(err)
	f.thrown = err
	if recovered, ok := err.(panicked); ok {
		err = recovered.ApplicationError
		f.thrown, f.panicked = cmp.Or(recovered.value, err), true
	}

	answering, chosen, further := err, original, error(nil)
	if replacement, mapFailure := b.mapped(err); replacement == nil {
		further = mapFailure
	} else {
		chosen, answering = unpack(replacement)
		if boundary.Holds(answering, func(held error) bool { return held == err }) {
			chosen = cmp.Or(chosen, original)
		} else if len(errwire.ToApplicationError(answering).Causes) == 0 {
			further = err
		}
	}
	f.whole = errwire.ToApplicationError(answering).With()
	if further != nil {
		f.whole = f.whole.With(errwire.WithCause(further))
	}
	// With a refusal around a dependency's error, the service has said what that means to its own caller.
	if f.whole.Remote && chosen.statesRefusal() && !b.forwards(f.whole.Domain) {
		f.whole = errwire.New(errwire.Category(wire.ClosestCategory("", chosen.Status).Name), "", errwire.WithCause(f.whole))
		f.whole.Visibility = "internal"
	}
	f.stated = statedHeaders(request.ResponseHeader, original, chosen)
	if boundary.IsForeign(f.whole) {
		b.judge(f, answering, chosen)
	}
	f.stamp()
	return f
}

// unpack takes off the StatusError that an adapter put around an error, and finds one that lies deeper.
func unpack(err error) (*StatusError, error) {
	status, _ := boundary.Find[*StatusError](err)
	if status != nil && status.Err != nil && err == error(status) {
		return status, status.Err
	}
	return status, err
}

func (b *Boundary) mapped(err error) (replacement, failure error) {
	if b.options.Map == nil {
		return nil, nil
	}
	defer func() {
		if value := recover(); value != nil {
			failure = Recovered(value)
		}
	}()
	return b.options.Map(err), nil
}

// judge gives a foreign error the answer that follows from what happened around it.
func (b *Boundary) judge(f *failure, err error, status *StatusError) {
	switch {
	case comesOfHangUp(f.ctx, err):
		boundary.Reclassify(f.whole, errwire.Cancelled, 0)
		f.hungUp = true
	case status != nil && len(status.Violations) > 0:
		f.whole = errwire.ToApplicationError(errwire.ErrValidationFailed).With(errwire.WithViolations(status.Violations...), errwire.WithCause(err))
		if status.Status > 400 && status.Status < 500 {
			f.whole.Status = status.Status
		}
	case status.statesStatus():
		boundary.Reclassify(f.whole, status.Category, status.Status)
		f.hungUp = f.whole.Category == errwire.Cancelled
		if delay, ok := boundary.RetryAfter(f.stated); ok && delay <= wire.MaxInteger {
			ms := int64(delay)
			f.whole.RetryAfterMs = &ms
		}
		if b.options.Expose && f.whole.Status < 500 && status.Text != "" {
			if f.whole.Message != status.Text {
				f.whole.Causes = []error{err}
			}
			f.whole.Message, f.whole.Visibility = status.Text, ""
		}
	case f.whole.Category == errwire.Unknown:
		if category := boundary.EndedBy(f.ctx, err); category != "" {
			boundary.Reclassify(f.whole, category, 0)
		}
	}
}

// stamp prefers the error's own ID, then one that the service stated on the response, then the request's.
func (f *failure) stamp() {
	f.requestID = errwire.CorrelationID(f.ctx)
	f.answerID = f.requestID
	if stated := boundary.OtherIDs(f.stated[boundary.RequestID], f.requestID); len(stated) > 0 && boundary.IsCorrelationID(stated[0]) {
		f.answerID = stated[0]
	}
	f.whole.CorrelationID = cmp.Or(f.whole.CorrelationID, f.answerID)
	if boundary.IsCorrelationID(f.whole.CorrelationID) {
		f.answerID = f.whole.CorrelationID
	}
}
