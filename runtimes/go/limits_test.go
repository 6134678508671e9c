package errwire_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"errwire"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

func TestInputPastALimitIsRefusedByName(t *testing.T) {
	nested := func(open, end string, depth int) string {
		return strings.Repeat(open, depth) + "{}" + strings.Repeat(end, depth)
	}
	for _, c := range []struct{ input, reason string }{
		{strings.Repeat(" ", 100<<20), "1 MiB"},
		{`{"code":"A","details":` + nested(`{"a":`, "}", 100_000) + "}", "32 levels in a value"},
		{`{"code":"A","later":` + nested("[", "]", 500_000) + "}", "32 levels in a value"},
		{`{"code":"A","causes":[` + nested(`{"causes":[`, "]}", 70_000) + "]}", "64 levels of causes"},
		{`{"code":"A","causes":[` + strings.Repeat("{},", 100_000) + "{}]}", "1000 errors"},
		{`{"code":"A","causes":[` + strings.Repeat("{},", 1_000_000) + "{}]}", "1 MiB"},
		{strings.Repeat("[", 1<<20), "not JSON"},
	} {
		check.Contains(t, check.As[*errwire.UnreadableError](t, errwire.Decode([]byte(c.input))).Details.Reason, c.reason)
	}
}

type link struct{ next func() error }

func (l *link) Error() string { return "link" }
func (l *link) Unwrap() error { return l.next() }

func TestVastErrorsAreCutAndStillDecode(t *testing.T) {
	grow := func(levels int, over func(error) error) (err error) {
		err = io.EOF
		for range levels {
			err = over(err)
		}
		return err
	}
	internal := func(causes ...error) error {
		return &errwire.ApplicationError{Category: errwire.Internal, Causes: causes}
	}
	var shared any = "leaf"
	for range 30 {
		shared = []any{shared, shared}
	}
	for name, c := range map[string]struct {
		err      error
		keepsEOF bool
	}{
		"a million causes":           {internal(slices.Repeat([]error{io.EOF}, 1_000_000)...), true},
		"a chain of 100,000":         {grow(100_000, func(err error) error { return internal(err) }), true},
		"100,000 foreign wrappers":   {grow(100_000, func(err error) error { return &link{func() error { return err }} }), true},
		"one cause twice each level": {grow(100, func(err error) error { return internal(err, err) }), true},
		"one group twice each level": {grow(100, func(err error) error { return errors.Join(err, err) }), true},
		"one value twice each level": {errwire.New(errwire.Internal, "", errwire.WithDetail("a", shared), errwire.WithCause(io.EOF)), true},
		"a message of 100 MB":        {errors.New(strings.Repeat("界", 100<<20/3)), false},
	} {
		t.Run(name, func(t *testing.T) {
			restored := errwire.ToApplicationError(errwire.Decode(errwire.Encode(c.err)))
			check.Equal(t, restored.Truncated, true)
			check.Equal(t, errwire.RootCause(restored).Error() == "EOF", c.keepsEOF)
			check.Lacks(t, errwire.Wrap(c.err, "save").Error()[:4]+restored.Error(), "\ufffd", "could not be read")
		})
	}
}

func TestCausesWithoutEndAreCut(t *testing.T) {
	var endless func() error
	endless = func() error { return &link{endless} }
	check.Members(t, errwire.Encode(endless()), `{"message":"link","truncated":true}`)
}

// What was decoded is written in a form that decodes to the same again.
func FuzzDecode(f *testing.F) {
	f.Add(errwire.EncodeOptions{OmitStack: true}.Encode(notFound(errwire.WithCause(io.EOF))))
	f.Add([]byte(`{"code":"PAYMENT_DECLINED","details":{"amount":"1","reason":"a","at":"2026-01-31t08:00:00.1+01:00","tries":"[1]","ratio":"1e3","final":"TRUE","extra":"{}"}}`))
	f.Add([]byte(`{"status":404.0,"hint":[1e999],"violations":[{"field":null}],"cause":"None","trace_id":"a","later":-0,"retry_after_ms":0.5}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		written := errwire.Encode(errwire.Decode(data, orders.Catalog))
		for _, catalog := range []*errwire.Catalog{orders.Catalog, nil} {
			if relayed := errwire.Encode(errwire.Decode(written, catalog)); !bytes.Equal(relayed, written) {
				t.Errorf("%s is relayed as %s", written, relayed)
			}
		}
	})
}
