// The app and the library each have a copy of the runtime, and generated code for the same catalog.
package app

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/types/known/anypb"

	"example.com/app/gen/payments"
	errwire "example.com/app/internal/errs"
	"example.com/app/internal/errs/errwirehttp"
	"example.com/app/internal/errs/errwirepb"
	library "example.com/shop/errwire"
	librarypb "example.com/shop/errwire/errwirepb"
	theirs "example.com/shop/gen/payments"
)

const holder = "Holder Name"

func declined(options ...library.Option) error {
	total := theirs.Money{Amount: "19.90", Currency: "EUR"}
	return theirs.NewLinesDeclined(theirs.LinesDeclinedDetails{Total: total, AttemptsLeft: 2, Holder: holder}, options...)
}

func TestErrorsMatchByDomainAndCode(t *testing.T) {
	literal := &theirs.LinesDeclinedError{Details: theirs.LinesDeclinedDetails{Total: theirs.Money{Amount: "19.90"}}}
	for name, err := range map[string]error{
		"raised":   declined(),
		"literal":  literal,
		"wrapped":  fmt.Errorf("pay: %w", library.Wrap(errwire.Wrap(declined(), "charge"), "check out")),
		"restored": library.Decode(library.Encode(declined())),
		"own":      errwire.Decode(library.Encode(declined()), payments.Catalog),
	} {
		for _, target := range []error{payments.ErrLinesDeclined, theirs.ErrLinesDeclined, errwire.FailedPrecondition, library.FailedPrecondition} {
			if !errors.Is(err, target) {
				t.Errorf("%s is not %#v", name, target)
			}
		}
		for _, target := range []error{payments.ErrCardExpired, theirs.ErrCardExpired, errwire.NotFound, library.NotFound, (*payments.LinesDeclinedError)(nil)} {
			if errors.Is(err, target) {
				t.Errorf("%s is %v", name, target)
			}
		}
		var own *payments.LinesDeclinedError
		var other *theirs.LinesDeclinedError
		if !errors.As(err, &own) || !errors.As(err, &other) || own.Details.Total.Amount != "19.90" || other.Details.Total.Amount != "19.90" {
			t.Errorf("%s gives %v and %v", name, own, other)
		}
		if !errors.As(err, new(*errwire.ApplicationError)) || errors.As(err, new(*payments.CardExpiredError)) || errors.As(err, new(library.Category)) {
			t.Errorf("%s has the wrong types", name)
		}
		if !payments.IsCardError(err) || !theirs.IsCardError(err) {
			t.Errorf("%s is not in its set", name)
		}
	}
}

func TestBothCopiesDescribeAnErrorAlike(t *testing.T) {
	mixed := declined(library.WithCause(errwire.New(errwire.Timeout, "slow", errwire.WithCause(io.EOF))), library.WithContext("shard", 7))
	for _, err := range []error{
		mixed, library.Wrap(mixed, "pay"), errors.Join(mixed, mixed), library.Decode(library.Encode(mixed)),
		theirs.ErrCartNotFound, library.NotFound, library.NewGone(), (*theirs.CartNotFoundError)(nil),
	} {
		if own, other := errwire.Encode(err), library.Encode(err); string(own) != string(other) {
			t.Errorf("got  %s\nwant %s", own, other)
		}
	}
	wrapped := errwire.Wrap(mixed, "pay")
	if !errors.Is(wrapped, io.EOF) || !errors.Is(wrapped, mixed) {
		t.Error("the original or its cause is lost")
	}
	if !slices.Equal(errwire.ToApplicationError(wrapped).StackFrames(), library.ToApplicationError(mixed).StackFrames()) {
		t.Error("the origin's frames are lost")
	}
}

func TestSensitiveDetailsStayMasked(t *testing.T) {
	for _, err := range []error{errwire.Wrap(declined(), "pay"), errwire.New(errwire.Internal, "", errwire.WithCause(declined()))} {
		text := fmt.Sprintf("%+v %v", err, errwire.ToApplicationError(err).LogValue())
		if strings.Contains(text, holder) || !strings.Contains(text, "[redacted]") {
			t.Error(text)
		}
	}
}

func TestABoundaryAnswersTheLibrarysErrorsAsItsOwn(t *testing.T) {
	for _, c := range []struct {
		err            error
		status         int
		holds, without string
	}{
		{declined(library.WithContext("shard", 7)), 402, "Sie haben noch 2 Versuche.", "shard"},
		{library.New(library.Internal, "private"), 500, "INTERNAL", "private"},
		{library.Decode(library.Encode(declined())), 502, "DOWNSTREAM_ERROR", holder},
	} {
		var id string
		quiet := errwirehttp.Options{OnError: func(context.Context, errwire.Report) {}}
		handler := errwirehttp.Middleware(quiet)(errwirehttp.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) error {
			id = library.CorrelationID(r.Context())
			return c.err
		}))
		request, response := httptest.NewRequest("GET", "/", nil), httptest.NewRecorder()
		request.Header = http.Header{"Accept-Language": {"de"}, "X-Request-Id": {"r-1"}}
		handler.ServeHTTP(response, request)
		body := response.Body.String()
		if response.Code != c.status || id != "r-1" || !strings.Contains(body, c.holds) || strings.Contains(body, c.without) {
			t.Errorf("%d with the ID %q: %s", response.Code, id, body)
		}
	}
}

func TestTheMessageIsRegisteredOnceAndBothCopiesReadIt(t *testing.T) {
	packed, err := anypb.New(librarypb.EncodeOptions{}.ToDescription(declined()))
	if err != nil {
		t.Fatal(err)
	}
	own := new(errwirepb.ErrorDescription)
	if _, err := packed.UnmarshalNew(); errors.Join(err, packed.UnmarshalTo(own)) != nil {
		t.Fatal("the message cannot be unpacked", err)
	}
	if restored, ok := errwirepb.FromDescription(own, payments.Catalog).(*payments.LinesDeclinedError); !ok || restored.Details.Holder != holder {
		t.Errorf("got %v", restored)
	}
}
