package errwirepb_test

import (
	"bytes"
	"io"
	"slices"
	"testing"

	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"

	"errwire"
	"errwire/errwirepb"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

var declined = orders.NewPaymentDeclined(
	orders.PaymentDeclinedDetails{Amount: 7, Tries: []int64{1}, Extra: map[string]any{"a": nil, "b": true}},
	errwire.WithCause(io.EOF), errwire.WithViolations(errwire.Violation{Field: "card"}), errwire.WithRetryAfter(0),
)

func TestTheGeneratedMessageCarriesAnErrorBothWays(t *testing.T) {
	description := errwirepb.EncodeOptions{}.ToDescription(declined)
	check.Equal(t, description.GetDetails().AsMap()["amount"], "7")
	check.Equal(t, description.GetCauses()[0].GetMessage(), "EOF")
	restored := errwirepb.FromDescription(description, orders.Catalog)
	check.Equal(t, restored.(*orders.PaymentDeclinedError).Details, declined.Details)
	check.Equal(t, string(errwire.Encode(restored)), string(errwire.Encode(declined)))
	check.Equal(t, errwirepb.FromDescription(nil), nil)
	check.Equal(t, len(errwirepb.EncodeOptions{Audience: errwire.AudiencePublic}.ToDescription(declined).GetCauses()), 0)
}

// nested puts the fields around an empty message, again and again. It builds the bytes from their end.
func nested(depth int, fields ...protowire.Number) (data []byte) {
	for range depth {
		for _, field := range slices.Backward(fields) {
			head := protowire.AppendVarint(protowire.AppendTag(nil, field, protowire.BytesType), uint64(len(data)))
			slices.Reverse(head)
			data = append(data, head...)
		}
	}
	slices.Reverse(data)
	return data
}

func TestInputPastALimitIsRefusedByName(t *testing.T) {
	field := func(number protowire.Number, content []byte) []byte {
		return protowire.AppendBytes(protowire.AppendTag(nil, number, protowire.BytesType), content)
	}
	for _, c := range []struct {
		input  []byte
		reason string
	}{
		{make([]byte, 100<<20), "1 MiB"},
		{nested(100_000, 15), "64 levels of causes"},
		{field(7, field(1, field(2, nested(100_000, 6, 1)))), "32 levels in a value"},
		{append(field(3, []byte("A")), bytes.Repeat(field(15, nil), 100_000)...), "1000 errors"},
		{bytes.Repeat(field(15, nil), 1_000_000), "1 MiB"},
		{bytes.Repeat([]byte{0x0b}, 100_000), "not a protobuf message"},
	} {
		check.Contains(t, check.As[*errwire.UnreadableError](t, errwirepb.Decode(c.input)).Details.Reason, c.reason)
	}
}

// The official library is the oracle: what it reads and writes again restores as the input does.
func FuzzDecode(f *testing.F) {
	f.Add(errwirepb.EncodeOptions{OmitStack: true}.Encode(declined))
	f.Add(errwirepb.Encode(errwire.Decode([]byte(`{"code":"A","later":[0.5],"truncated":true,"operations":["a"]}`))))
	f.Add([]byte("\x22\x02\xc3(\xfb\x01\x08\x01\xfc\x01"))
	f.Fuzz(func(t *testing.T, data []byte) {
		restored := errwirepb.Decode(data, orders.Catalog)
		written := errwirepb.Encode(restored)
		check.OK(t, proto.Unmarshal(written, new(errwirepb.ErrorDescription)))
		want := string(errwire.Encode(restored))
		check.Equal(t, string(errwire.Encode(errwirepb.Decode(written))), want)

		var official errwirepb.ErrorDescription
		if _, refused := restored.(*errwire.UnreadableError); !refused && proto.Unmarshal(data, &official) == nil {
			check.Equal(t, string(errwire.Encode(errwirepb.FromDescription(&official, orders.Catalog))), want)
		}
	})
}
