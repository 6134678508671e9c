// Package scenarios holds what every adapter must do, on any transport.
package scenarios

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"errwire"
	"errwire/internal/testing/orders"
	"errwire/internal/testing/payments"
)

// Private is planted in every text that the public must not read.
const Private = "PRIVATE"

// Scenario is a handler's failure, and what a public caller who names the ID req-1 is told.
type Scenario struct {
	Handle func(context.Context) error
	// Status is that of HTTP, and of the one report.
	Status int
	// Members are those that the restored error must have, on every transport.
	Members string
}

// Forward and Map are the options that the scenarios need.
var Forward = []string{"partner"}

// Map knows one foreign error.
func Map(err error) error {
	if errors.Is(err, io.ErrNoProgress) {
		return errwire.New(errwire.Conflict, "Stuck.")
	}
	return nil
}

// Catalogs are those of the errors that are raised.
var Catalogs = []*errwire.Catalog{orders.Catalog, payments.Catalog}

func returning(err error) func(context.Context) error {
	return func(context.Context) error { return err }
}

func remote(domain string) error {
	return errwire.Decode([]byte(`{"category":"Unauthorized","status":401,"domain":"` + domain + `","code":"BAD_KEY","message":"Bad key.",
		"causes":[{"message":"PRIVATE"}],"context":{"key":"PRIVATE"}}`))
}

var (
	errPrivate = errors.New(Private)
	notFound   = orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: "42"}, errwire.WithCause(errPrivate), errwire.WithContext("row", Private))
)

// All are the scenarios, by name.
var All = map[string]Scenario{
	"a declared error": {returning(notFound), 404, `{"domain":"orders","code":"ORDER_NOT_FOUND","details":{"orderId":"42"},"correlation_id":"req-1"}`},
	"a wrapped one":    {returning(fmt.Errorf("load %s: %w", Private, notFound)), 404, `{"code":"ORDER_NOT_FOUND","operations":null,"causes":null}`},
	"a record with a sensitive detail": {
		returning(payments.NewCardExpired(payments.CardExpiredDetails{Card: payments.Card{Network: "visa", Holder: "Ann"}, ExpiredAt: time.Unix(0, 0)})),
		402, `{"status":402,"details":{"card":{"network":"visa","holder":"Ann"},"expiredAt":"1970-01-01T00:00:00.000Z"},"sensitive":["card.holder"]}`,
	},
	"an internal error": {returning(orders.NewLedgerBroken(errwire.WithCause(errPrivate))), 500, `{"domain":null,"code":"DATA_LOSS","retry_after_ms":1500}`},
	"a foreign error":   {returning(errPrivate), 500, `{"code":"UNKNOWN","correlation_id":"req-1"}`},
	"a time-out":        {returning(fmt.Errorf("%s: %w", Private, context.DeadlineExceeded)), 504, `{"category":"Timeout","retryable":true}`},
	"a panic":           {func(context.Context) error { panic(Private) }, 500, `{"category":"Internal"}`},
	"a mapped error":    {returning(fmt.Errorf("%s: %w", Private, io.ErrNoProgress)), 409, `{"message":"Stuck."}`},
	"violations": {
		returning(errwire.NewValidationFailed(errwire.WithViolations(errwire.Violation{Field: "sku", Code: "TOO_LONG"}))),
		400, `{"code":"VALIDATION_FAILED","violations":[{"field":"sku","code":"TOO_LONG"}]}`,
	},
	"a dependency's 401":          {returning(remote(Private)), 502, `{"code":"DOWNSTREAM_ERROR","correlation_id":"req-1"}`},
	"a dependency that forwards":  {returning(remote("partner")), 401, `{"domain":"partner","code":"BAD_KEY"}`},
	"a handler that names the ID": {func(ctx context.Context) error { return errwire.New(errwire.Conflict, errwire.CorrelationID(ctx)) }, 409, `{"message":"req-1"}`},
}

// Reports collects those of a boundary.
type Reports chan errwire.Report

// NewReports has room for more than any test expects.
func NewReports() Reports { return make(Reports, 16) }

// OnError is the hook.
func (r Reports) OnError(_ context.Context, report errwire.Report) { r <- report }

// Taken gives the severity and the status of each report so far.
func (r Reports) Taken() (taken []string) {
	for len(r) > 0 {
		report := <-r
		taken = append(taken, fmt.Sprint(report.Severity, " ", report.Status))
	}
	return taken
}
