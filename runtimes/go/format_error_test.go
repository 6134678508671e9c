package errwire_test

import (
	"errors"
	"fmt"
	"io"
	"log/slog"
	"strings"
	"testing"

	"errwire"
	"errwire/internal/testing/check"
)

func TestTheShortFormIsOneChainOfText(t *testing.T) {
	err := errwire.Wrap(notFound(errwire.WithCause(fmt.Errorf("query: %w", io.EOF), errwire.Timeout)), "load order")
	eachSide(t, err, func(t *testing.T, err error) {
		const want = "load order: Order 42 was not found: query: EOF; The operation timed out."
		check.Equal(t, fmt.Sprintf("%v|%s|%q", err, err, err), want+"|"+want+`|"`+want+`"`)
	})
}

func TestTheLongFormIsATreeWithHarmlessText(t *testing.T) {
	err := errwire.Wrap(notFound(errwire.WithCause(errors.New("a\n└─ b\x1b[2J"), errwire.Timeout)), "load order")
	check.Contains(t, fmt.Sprintf("%+v", err), "│ errwire_test.notFound\n│ \t")
	check.Equal(t, fmt.Sprintf("%+v", errwire.Decode(errwire.EncodeOptions{OmitStack: true}.Encode(err))),
		`OrderNotFoundError [orders/ORDER_NOT_FOUND, NotFound 404]: Order 42 was not found.
│ while: load order
│ details: {"orderId":"42"}
│ hint: Check the order number.
├─ *errors.errorString [UNKNOWN, Unknown 500]: a
│    └─ b\u001b[2J
└─ [TIMEOUT, Timeout 504]: The operation timed out.`)
}

func TestSlogGetsTheInternalDescription(t *testing.T) {
	var line strings.Builder
	slog.New(slog.NewJSONHandler(&line, nil)).Error("failed", "error", notFound(errwire.WithCause(io.EOF)))
	check.Contains(t, line.String(), `"error":{"category":"NotFound","cause":"EOF","causes":[{`, `"status":404`, "notFound")
}
