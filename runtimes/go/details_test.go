package errwire_test

import (
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"errwire"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
	"errwire/internal/testing/payments"
)

var declinedLines = payments.LinesDeclinedDetails{
	Total:        payments.Money{Amount: "19.90", Currency: "EUR"},
	Lines:        []payments.Line{{SKU: "a", Quantity: 2, Price: &payments.Money{Amount: "9.950", Currency: "EUR"}}, {SKU: "b"}},
	Labels:       map[string]string{"till": "3"},
	Accepted:     []payments.Network{payments.NetworkVisa, "a later one"},
	AttemptsLeft: 2,
	Holder:       "SECRET",
}

func TestRecordsAreTypedAgainAtEveryDepth(t *testing.T) {
	sent := errwire.Encode(payments.NewLinesDeclined(declinedLines))
	for _, err := range []error{errwire.Decode(sent, payments.Catalog), errwire.Decode(sent)} {
		got := check.As[*payments.LinesDeclinedError](t, err)
		check.Equal(t, reflected(got.Details), reflected(declinedLines))
		check.Equal(t, []string{got.Message, got.Hint}, []string{"Items for 19.90 EUR were declined.", "You have 2 more tries."})
		check.Equal(t, errwire.LocalizeHint(got, "de-AT"), "Sie haben noch 2 Versuche.")
	}
}

// reflected has no methods, so a failed comparison prints what is sensitive too.
type reflected payments.LinesDeclinedDetails

func TestAStructOfTheUsersOwnConvertsToARecord(t *testing.T) {
	type price struct {
		Amount   errwire.Decimal `json:"amount"`
		Currency string          `db:"currency"`
	}
	err := payments.NewLinesDeclined(payments.LinesDeclinedDetails{Total: payments.Money(price{"1.50", "CHF"})})
	check.Members(t, errwire.Encode(err),
		`{"details":{"total":{"amount":"1.50","currency":"CHF"},"lines":[],"labels":{},"accepted":[],"attemptsLeft":0,"holder":""}}`)
}

func TestAPredicateTestsWhatTheErrorAnswersAs(t *testing.T) {
	expired := payments.NewCardExpired(payments.CardExpiredDetails{})
	for want, errs := range map[[2]bool][]error{
		{true, true}: {
			expired, fmt.Errorf("charge: %w", expired), errwire.Wrap(expired, "charge"), errwire.Decode(errwire.Encode(expired)),
			payments.ErrCardExpired, &payments.CardExpiredError{},
		},
		{false, true}: {payments.ErrCartNotFound},
		{false, false}: {
			nil, (*payments.CardExpiredError)(nil), errors.New("x"), orders.ErrOrderNotFound,
			errwire.New(errwire.Internal, "", errwire.WithCause(expired)), errwire.Decode([]byte(`{"domain":"payments","code":"LATER"}`)),
		},
	} {
		for _, err := range errs {
			check.Equal(t, [2]bool{payments.IsCardError(err), payments.IsPaymentsError(err)}, want)
		}
	}
}

func TestAnErrValueInventsNoHint(t *testing.T) {
	check.Members(t, errwire.Encode(payments.ErrLinesDeclined), `{"hint":null,"details":null}`)
	check.Lacks(t, errwire.Localize(payments.ErrLinesDeclined, "de")+errwire.LocalizeHint(payments.ErrLinesDeclined, "de"), "Items", "Versuche")
}

func TestNoPrintHoldsASensitiveDetail(t *testing.T) {
	raised, card := payments.NewLinesDeclined(declinedLines), payments.Card{Network: "visa", Holder: "SECRET"}
	lostMark := errwire.Decode([]byte(strings.Replace(string(errwire.Encode(raised)), `"sensitive":["holder"],`, "", 1)))
	for _, value := range []any{
		raised, *raised, raised.Details, &raised.Details, card, payments.CardExpiredDetails{Card: card},
		&payments.LinesDeclinedError{Details: declinedLines}, raised.With(), errwire.Report{Err: raised.With(), Thrown: raised},
		check.As[*payments.LinesDeclinedError](t, lostMark),
	} {
		var printed strings.Builder
		fmt.Fprintf(&printed, "%v %+v %#v %s %+v", value, value, value, value, []any{value})
		slog.New(slog.NewTextHandler(&printed, nil)).Info("", "value", value)
		slog.New(slog.NewJSONHandler(&printed, nil)).Info("", "value", value)
		check.Lacks(t, printed.String(), "SECRET")
		check.Contains(t, printed.String(), "[redacted]")
	}
	check.Contains(t, string(errwire.Encode(raised)), "SECRET")
}

func TestARecordLosesItsSensitiveFieldWhereNoMarkCoversIt(t *testing.T) {
	card := payments.Card{Network: "visa", Holder: "SECRET"}
	for _, value := range []any{card, &card, []payments.Card{card}, payments.CardExpiredDetails{Card: card}, struct{ payments.Card }{card}} {
		for _, option := range []errwire.Option{errwire.WithContext("card", value), errwire.WithDetail("card", value)} {
			printed := fmt.Sprintf("%+v", errwire.New(errwire.Conflict, "", option))
			check.Contains(t, printed, "visa")
			check.Lacks(t, printed, "SECRET")
		}
	}
}
