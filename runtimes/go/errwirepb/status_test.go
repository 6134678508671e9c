package errwirepb_test

import (
	"testing"

	"errwire"
	"errwire/errwirepb"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

func delimited(number byte, content string) string {
	return string([]byte{number<<3 | 2, byte(len(content))}) + content
}

// Whatever the bytes, they give an error that is relayed as it is.
func FuzzDecodeStatus(f *testing.F) {
	for name, value := range map[string]string{
		"ErrorInfo":  delimited(1, "ORDER_NOT_FOUND") + delimited(3, delimited(1, "orderId")+delimited(2, "7")),
		"RetryInfo":  delimited(1, "\x08\x01\x10\x01"),
		"DebugInfo":  delimited(1, "a") + delimited(2, "b"),
		"BadRequest": delimited(1, delimited(1, "sku")),
		"Help":       delimited(1, delimited(2, "u")),
	} {
		f.Add([]byte("\x08\x05" + delimited(2, "No.") + delimited(3, delimited(1, "google.rpc."+name)+delimited(2, value))))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		written := errwire.Encode(errwirepb.DecodeStatus(data, orders.Catalog))
		check.Equal(t, string(errwire.Encode(errwire.Decode(written))), string(written))
	})
}
