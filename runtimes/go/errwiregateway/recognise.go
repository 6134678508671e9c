package errwiregateway

import (
	"context"
	"slices"
	"strings"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/errwireboundary"
	"errwire/errwiregrpc"
	"errwire/errwirepb"
	"errwire/internal/boundary"
	"errwire/internal/wire"
)

type statusError interface {
	error
	GRPCStatus() *status.Status
}

// recognise makes the backend's status the gateway's own error, since the two are one service. Any other error is that of
// the gateway, or of a server that it calls in the same process.
func recognise(ctx context.Context, err error, catalogs []*errwire.Catalog) error {
	if custom, ok := boundary.Find[*runtime.HTTPStatusError](err); ok && custom != nil {
		return &errwireboundary.StatusError{Err: custom.Err, Status: custom.HTTPStatus, Text: status.Convert(custom.Err).Message()}
	}
	failed, ok := boundary.Find[statusError](err)
	if !ok || callsAnother(ctx, failed) {
		return err
	}
	received := failed.GRPCStatus()
	restored, described := restore(received, catalogs)
	if restored == nil {
		return err
	}
	declared := slices.ContainsFunc(catalogs, func(c *errwire.Catalog) bool { return c != nil && c.Domain == restored.Domain })
	switch {
	case restored.Context["call"] != nil, !declared && restored.Domain != "" && restored.Domain != errwire.ErrDownstream.Domain:
		return restored
	case !declared && described && holdsDescription(received) && wasReadByBackend(restored):
		return restored
	case declared || described:
		own := restored.With()
		own.Remote = false
		return own
	}
	stated := &errwireboundary.StatusError{Err: err, Category: restored.Category, Status: runtime.HTTPStatusFromCode(received.Code())}
	if failure := errwire.ToApplicationError(err); !boundary.IsForeign(failure) {
		// errwire's client interceptor has restored it, as a dependency's.
		stated.Err = received.Err()
	}
	if !holdsDescription(received) {
		stated.Text = received.Message()
		if restored.Category == errwire.BadRequest {
			stated.Violations = restored.Violations
		}
	}
	return stated
}

// wasReadByBackend reports whether the error came to the backend in a public answer, or from another system. Those name
// no type. Of what a backend raises, only a bare category names none, and that has no domain and no message of its own.
func wasReadByBackend(e *errwire.ApplicationError) bool {
	return e.Type == "" && (e.Domain != "" || e.Message != wire.ClosestCategory(string(e.Category), e.Status).Message)
}

// callsAnother reports whether errwire's client interceptor got the status from another method than the gateway's.
func callsAnother(ctx context.Context, failed error) bool {
	calls, _ := errwire.ToApplicationError(failed).Context["call"].(string)
	called, _, _ := strings.Cut(calls, " -> ")
	method, _ := runtime.RPCMethod(ctx)
	return called != "" && (method == "" || !strings.HasSuffix(called, method))
}

// restore also reports whether an errwire boundary has said all that is needed to choose what the public may read.
func restore(received *status.Status, catalogs []*errwire.Catalog) (restored *errwire.ApplicationError, described bool) {
	restored = errwire.ToApplicationError(errwiregrpc.FromStatus(received, catalogs...))
	for _, detail := range received.Proto().GetDetails() {
		if detail.MessageIs((*errwirepb.ErrorDescription)(nil)) {
			whole := errwire.ToApplicationError(errwirepb.Decode(detail.GetValue(), catalogs...))
			if whole.Is(errwire.ErrUnreadable) || wire.ClosestCategory(string(whole.Category), whole.Status).GRPC != int(received.Code()) {
				// The standard details beside it are for the internal audience, and do not say what is private.
				return errwire.ToApplicationError(errwiregrpc.FromStatus(status.New(received.Code(), ""))), false
			}
			// The context goes first where a status is cut to size, and with it the sign of a dependency.
			return whole, !whole.Truncated || whole.Context != nil
		}
		described = described || detail.MessageIs((*errdetails.RequestInfo)(nil))
	}
	return restored, described && received.Proto().GetDetails()[0].MessageIs((*errdetails.ErrorInfo)(nil))
}

func holdsDescription(received *status.Status) bool {
	for _, detail := range received.Proto().GetDetails() {
		if detail.MessageIs((*errwirepb.ErrorDescription)(nil)) {
			return true
		}
	}
	return false
}
