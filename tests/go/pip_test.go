// Package peers tests the Go runtime against real peers, which stay out of its own module.
package peers

import (
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"testing"

	pip "github.com/pip-services3-go/pip-services3-commons-go/errors"

	"errwire"
	"peers/orders"
)

var categories = map[errwire.Category]func(correlationID, code, message string) *pip.ApplicationError{
	errwire.Unknown:          pip.NewUnknownError,
	errwire.Internal:         pip.NewInternalError,
	errwire.Misconfiguration: pip.NewConfigError,
	errwire.InvalidState:     pip.NewInvalidStateError,
	errwire.FileError:        pip.NewFileError,
	errwire.NoResponse:       pip.NewConnectionError,
	errwire.FailedInvocation: pip.NewInvocationError,
	errwire.BadRequest:       pip.NewBadRequestError,
	errwire.Unauthorized:     pip.NewUnauthorizedError,
	errwire.NotFound:         pip.NewNotFoundError,
	errwire.Conflict:         pip.NewConflictError,
	errwire.Unsupported:      pip.NewUnsupportedError,
}

func equal(t *testing.T, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

func toPip(t *testing.T, err error) *pip.ApplicationError {
	var description pip.ErrorDescription
	equal(t, json.Unmarshal(errwire.EncodeOptions{Format: errwire.FormatPip}.Encode(err), &description), nil)
	return pip.ApplicationErrorFactory.Create(&description)
}

func fromPip(t *testing.T, err *pip.ApplicationError) error {
	text, failure := json.Marshal(pip.ErrorDescriptionFactory.Create(err))
	equal(t, failure, nil)
	return errwire.Decode(text, orders.Catalog)
}

func TestEachCategoryComesFromPipServices(t *testing.T) {
	for category, create := range categories {
		t.Run(string(category), func(t *testing.T) {
			sent := create("req-1", "NO_ROW", "No row.").WithDetails("id", 7).WithCause(io.EOF)
			got := errwire.ToApplicationError(fromPip(t, sent))
			equal(t,
				[]any{got.Category, got.Status, got.Code, got.Message, got.CorrelationID, got.Details, errwire.RootCause(got).Error()},
				[]any{category, sent.Status, "NO_ROW", "No row.", "req-1", map[string]any{"id": 7.0}, "EOF"})
		})
	}
}

func TestEachCategoryGoesToPipServices(t *testing.T) {
	for category, create := range categories {
		t.Run(string(category), func(t *testing.T) {
			sent := errwire.New(category, "No row.",
				errwire.WithCode("NO_ROW"), errwire.WithCorrelationID("req-1"), errwire.WithDetail("id", 7), errwire.WithCause(io.EOF))
			want := create("req-1", "NO_ROW", "No row.").WithDetails("id", "7").WithCause(io.EOF)
			want.StackTrace = sent.StackTrace()
			equal(t, toPip(t, sent), want)
		})
	}
}

func TestACatalogsErrorComesBackTypedThroughAPipServicesRelay(t *testing.T) {
	final := true
	details := orders.PaymentDeclinedDetails{
		Amount: 1<<63 - 1, Reason: orders.PaymentDeclinedReasonExpiredCard, Tries: []int64{1, 2}, Final: &final,
		Extra: map[string]any{"a": nil},
	}
	var got *orders.PaymentDeclinedError
	if err := fromPip(t, toPip(t, orders.NewPaymentDeclined(details))); !errors.As(err, &got) {
		t.Fatalf("got %+v", err)
	}
	equal(t, []any{got.Category, got.Domain, got.Details}, []any{errwire.FailedPrecondition, "orders", details})
}
