package errwire_test

import (
	"errors"
	"fmt"
	"io"
	"testing"

	"errwire"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

func notFound(options ...errwire.Option) *orders.OrderNotFoundError {
	return orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: "42"}, options...)
}

// eachSide runs a test on an error as it was raised, and after the wire, with its catalog and without.
func eachSide(t *testing.T, err error, test func(*testing.T, error)) {
	t.Run("raised", func(t *testing.T) { test(t, err) })
	t.Run("restored", func(t *testing.T) { test(t, errwire.Decode(errwire.Encode(err), orders.Catalog)) })
	t.Run("without the catalog", func(t *testing.T) { test(t, errwire.Decode(errwire.Encode(err))) })
}

func TestIsMatchesByIdentityAndByCategory(t *testing.T) {
	eachSide(t, fmt.Errorf("load: %w", notFound()), func(t *testing.T, err error) {
		check.Is(t, err, orders.ErrOrderNotFound, errwire.NotFound, notFound(), &orders.OrderNotFoundError{})
		for _, other := range []error{orders.ErrPaymentDeclined, errwire.ErrGone, errwire.Conflict, errwire.New(errwire.NotFound, ""), io.EOF} {
			check.Equal(t, errors.Is(err, other), false)
		}
	})
}

func TestAsReachesTypedCausesThroughWrappersAndGroups(t *testing.T) {
	tree := orders.NewLedgerBroken(errwire.WithCause(errors.Join(io.EOF, fmt.Errorf("load: %w", notFound()))))
	eachSide(t, tree, func(t *testing.T, err error) {
		check.Equal(t, check.As[*orders.OrderNotFoundError](t, err).Details.OrderID, "42")
		check.Equal(t, check.As[*errwire.ApplicationError](t, err).Code, "LEDGER_BROKEN")
		check.Equal(t, errwire.RootCause(err).Error(), "EOF")
	})
}

func TestAnAliasMatchesWithoutTheCatalogAndIsRelayedAsItCame(t *testing.T) {
	err := errwire.Decode([]byte(`{"domain":"orders","code":"NO_SUCH_ORDER","retryable":false,"details":{"orderId":"7"}}`))
	check.Is(t, err, orders.ErrOrderNotFound)
	typed := check.As[*orders.OrderNotFoundError](t, err)
	check.Equal(t, typed.Code, "ORDER_NOT_FOUND")
	check.Members(t, errwire.Encode(typed), `{"code":"NO_SUCH_ORDER"}`)
}

func TestDetailsThatDoNotFitKeepTheIdentityAndNotTheType(t *testing.T) {
	err := errwire.Decode([]byte(`{"domain":"orders","code":"ORDER_NOT_FOUND","details":{"orderId":7}}`), orders.Catalog)
	check.Is(t, err, orders.ErrOrderNotFound)
	check.Equal(t, errors.As(err, new(*orders.OrderNotFoundError)), false)
}

func TestASentinelWithoutADomainMatchesOnlyItsOwnCopies(t *testing.T) {
	sentinel := errwire.New(errwire.Conflict, "Taken.")
	check.Is(t, sentinel.With(errwire.WithCorrelationID("a")), sentinel)
	check.Is(t, errwire.Wrap(sentinel, "book"), sentinel)
	check.Equal(t, errors.Is(errwire.New(errwire.Conflict, "Taken."), sentinel), false)
}

type embedding struct{ *orders.OrderNotFoundError }

func TestATypeThatEmbedsAGeneratedOneAnswersAsIt(t *testing.T) {
	check.Members(t, errwire.Encode(embedding{notFound()}), `{"code":"ORDER_NOT_FOUND","details":{"orderId":"42"}}`)
	check.Equal(t, errors.As(notFound(), new(embedding)), false)
	check.Equal(t, errors.As(notFound(), new(*embedding)), false)
}

func TestTargetsAndLiteralsAnswerAsWhatTheyName(t *testing.T) {
	check.Members(t, errwire.Encode(fmt.Errorf("book: %w", errwire.Conflict)), `{"code":"CONFLICT","status":409,"operations":["book"]}`)
	check.Members(t, errwire.Encode(errwire.ErrGone), `{"domain":"errwire","code":"GONE","status":410}`)
	check.Is(t, errwire.ErrGone, errwire.NotFound)
	literal := &orders.OrderNotFoundError{Details: orders.OrderNotFoundDetails{OrderID: "7"}}
	check.Members(t, errwire.Encode(literal), `{"code":"ORDER_NOT_FOUND","message":"Order 7 was not found."}`)
	check.Members(t, errwire.Encode(&errwire.ApplicationError{Category: errwire.Forbidden}), `{"code":"FORBIDDEN","status":403}`)
}

func TestLocalizeFallsBackSubtagBySubtag(t *testing.T) {
	restored := errwire.Decode(errwire.Encode(notFound()), orders.Catalog)
	check.Equal(t, errwire.Localize(errwire.Wrap(restored, "load"), "it", "DE-at"), "Bestellung 42 wurde nicht gefunden.")
	check.Equal(t, errwire.Localize(restored, "en-GB", "de"), "Order 42 was not found.")
	check.Equal(t, errwire.Localize(io.EOF, "de"), "EOF")
	check.Equal(t, errwire.Localize(nil, "de"), "")
}
