package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"time"

	"errwire"
	"peer/gen/billing"
)

func carryOut(ctx context.Context, text string) error {
	var plan struct {
		Do, Text, Code string
		Category       errwire.Category
		Times, Causes  int
		Delay          *time.Duration
		Call           call
	}
	if err := json.Unmarshal([]byte(text), &plan); err != nil {
		return err
	}
	switch plan.Do {
	case "decline":
		locked := billing.NewAccountLocked(billing.AccountLockedDetails{Account: 7}, errwire.WithCause(errors.New("row 7 is locked")))
		return billing.NewPaymentDeclined(
			billing.PaymentDeclinedDetails{Amount: 1<<53 + 1, At: time.UnixMilli(1_769_846_400_123), Tries: []int64{1, 2}, Final: true},
			billing.WithPaymentDeclinedContext(billing.PaymentDeclinedContext{Bank: "north"}),
			errwire.WithCause(errwire.Wrap(locked, "charge")))
	case "break ledger":
		return billing.NewLedgerBroken()
	case "throw foreign":
		return errors.New("row 7 is locked")
	case "name the ID":
		runtime.Gosched()
		return errwire.New(errwire.Internal, errwire.CorrelationID(ctx))
	case "raise":
		var cause error
		for level := range plan.Causes {
			cause = errwire.New(plan.Category, fmt.Sprint("cause ", level), errwire.WithCause(cause))
		}
		options := []errwire.Option{errwire.WithCause(cause), errwire.WithCode(plan.Code)}
		if plan.Delay != nil {
			options = append(options, errwire.WithRetryAfter(*plan.Delay*time.Millisecond))
		}
		return errwire.New(plan.Category, strings.Repeat(plan.Text, cmp.Or(plan.Times, 1)), options...)
	case "refuse":
		violation := errwire.Violation{Field: "items[0].sku", Description: "It is too long.", Code: "TOO_LONG"}
		return errwire.New(plan.Category, "", errwire.WithViolations(violation))
	case "relay":
		return errwire.Decode([]byte(plan.Text), billing.Catalog)
	case "call":
		return plan.Call.send(ctx)
	}
	return nil
}
