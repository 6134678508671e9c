package main

import (
	"errors"
	"fmt"

	"example.com/shop/errwire/errwirepb"
	"example.com/shop/gen/payments"
)

func main() {
	sent := errwirepb.Encode(payments.NewCartNotFound(payments.CartNotFoundDetails{CartID: "7"}))
	restored := errwirepb.Decode(sent, payments.Catalog)
	fmt.Println(errors.Is(restored, payments.ErrCartNotFound), restored)
}
