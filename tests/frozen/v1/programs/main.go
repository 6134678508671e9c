// Restores each stored error that the arguments name, and raises one of its own.
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"errwire"
	"errwire/errwirepb"
	"frozen/gen/go/ledger"
)

func main() {
	for _, file := range os.Args[1:] {
		data, err := os.ReadFile(file)
		if err != nil {
			log.Fatal(err)
		}
		if strings.HasSuffix(file, ".bin") {
			err = errwirepb.Decode(data, ledger.Catalog)
		} else {
			err = errwire.Decode(data, ledger.Catalog)
		}
		var refused *ledger.RefusedError
		var cause *ledger.BooksUnbalancedError
		if !errors.As(err, &refused) || !errors.As(err, &cause) || !errors.Is(err, ledger.ErrRefused) {
			log.Fatal(err)
		}
		details := refused.Details
		fmt.Println(details.Booking, details.Amount+1, details.At.Year(), details.Tags[1], cause.Code, errwire.RootCause(err))
		fmt.Println(errwire.Localize(err, "de-AT"))
	}

	shard := int64(3)
	raised := ledger.NewRefused(
		ledger.RefusedDetails{
			Booking: "b-1", Amount: 9007199254740993, Attempt: 2, Rate: 0.5, Final: true,
			At:   time.Date(2026, 1, 31, 8, 0, 0, 0, time.UTC),
			Tags: []string{"a", "ü"}, Extra: map[string]any{"k": []any{1, nil}}, Reason: ledger.RefusedReasonFrozen,
		},
		errwire.WithCause(ledger.NewBooksUnbalanced(errwire.WithCause(errors.New("disk")))),
		ledger.WithRefusedContext(ledger.RefusedContext{Shard: &shard}),
		errwire.WithCorrelationID("req-1"),
	)
	fmt.Println(string(errwire.EncodeOptions{Audience: errwire.AudiencePublic}.Encode(errwire.Wrap(raised, "book"))))
}
