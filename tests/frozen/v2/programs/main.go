// Restores each stored error that the arguments name, and raises one of its own.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"errwire"
	"errwire/errwireboundary"
	"errwire/errwirepb"
	"frozen/gen/go/payments"
)

func main() {
	boundary := errwireboundary.New(errwireboundary.Options{OnError: func(context.Context, errwire.Report) {}})

	for _, file := range os.Args[1:] {
		data, err := os.ReadFile(file)
		if err != nil {
			log.Fatal(err)
		}
		if strings.HasSuffix(file, ".bin") {
			err = errwirepb.Decode(data, payments.Catalog)
		} else {
			err = errwire.Decode(data, payments.Catalog)
		}
		var declined *payments.LinesDeclinedError
		if !payments.IsCheckoutError(err) || !errors.As(err, &declined) || !errors.Is(err, payments.ErrLedgerDown) {
			log.Fatal(err)
		}
		details := declined.Details
		fmt.Println(details.Lines[0].Price.Amount, details.Labels["ü"], details.Accepted[0], details.Card.Holder)
		fmt.Println(errwire.LocalizeHint(err, "de-AT"))
		if strings.Contains(fmt.Sprintf("%+v", err), details.Card.Holder) {
			fmt.Println("printed")
		} else {
			fmt.Println("masked")
		}
		answer := boundary.Answer(context.Background(), err, errwireboundary.Request{Method: "POST", Path: "/pay"})
		fmt.Println(answer.Status, answer.Description()["code"])
	}

	email := "holder@example.com"
	raised := payments.NewLinesDeclined(
		payments.LinesDeclinedDetails{
			Total: payments.Money{Amount: "19.90", Currency: "EUR"},
			Lines: []payments.Line{
				{SKU: "TEA-7", Quantity: 2, Price: &payments.Money{Amount: "9.950", Currency: "EUR"}},
				{SKU: "BAG", Quantity: 1},
			},
			Labels:       map[string]string{"ü": "gift"},
			Accepted:     []payments.Network{payments.NetworkVisa},
			Card:         payments.Card{Network: payments.NetworkAmex, Holder: "HOLDER-NAME"},
			AttemptsLeft: 2,
			Email:        &email,
		},
		errwire.WithCorrelationID("req-1"),
	)
	fmt.Println(string(errwire.EncodeOptions{Audience: errwire.AudiencePublic}.Encode(raised)))
}
