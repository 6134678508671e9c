package errwire_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"math/big"
	"net"
	"net/netip"
	"os"
	"testing"
	"time"

	"errwire"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

type panicking struct{}

func (panicking) Error() string { panic("no text") }
func (panicking) Unwrap() error { panic("no cause") }
func (panicking) Code() string  { panic("no code") }
func (panicking) Is(error) bool { panic("no match") }

// uncomparable panics where two of them meet in ==.
type uncomparable []error

func (u uncomparable) Error() string   { return "several" }
func (u uncomparable) Unwrap() []error { return u }

func TestNoErrorPanicsTheEncoder(t *testing.T) {
	loop := make(uncomparable, 2)
	loop[0] = loop
	for name, err := range map[string]error{
		"nil": nil, "a nil PathError": (*fs.PathError)(nil), "a nil ApplicationError": (*errwire.ApplicationError)(nil),
		"a nil generated error": (*orders.OrderNotFoundError)(nil), "a nil definition": (*errwire.DefinitionV1)(nil),
		"an embedded nil": embedding{}, "methods that panic": panicking{}, "a slice that holds itself": loop,
	} {
		t.Run(name, func(t *testing.T) {
			check.Members(t, errwire.Encode(err), `{"category":"Unknown","status":500,"visibility":"internal"}`)
			holder := errwire.New(errwire.Conflict, "", errwire.WithDetail("why", err))
			holder.Causes = []error{err, errors.Join(err, err)}
			check.Is(t, errwire.Decode(errwire.Encode(errwire.Wrap(holder, "save"))), errwire.Conflict)
			check.Contains(t, fmt.Sprintf("%v %+v", holder, holder), "CONFLICT")
			check.Lacks(t, fmt.Sprintf("%v %+v", holder, holder), "PANIC")
		})
	}
	check.Members(t, errwire.Encode(panicking{}), `{"message":"[unreadable]","truncated":true}`)
	check.Members(t, errwire.Encode((*fs.PathError)(nil)), `{"message":"<nil>","type":"*fs.PathError"}`)
}

func TestIllFormedTextBecomesOneReplacementASequence(t *testing.T) {
	err := errwire.New(errwire.Conflict, "row \xc3( \xe2\x82 \xf0\x9f\x98", errwire.WithDetail("k\xff", "v\xed\xa0\x80"))
	check.Members(t, errwire.Encode(err), `{"message":"row \ufffd( \ufffd \ufffd","details":{"k\ufffd":"v\ufffd\ufffd\ufffd"}}`)
}

type inner struct{ Shown int }

type hidden struct{ Secret string }

type row struct {
	inner
	hidden  `json:"-"`
	Name    string  `json:"name"`
	Empty   []int   `json:"empty,omitempty"`
	Token   string  `json:"-"`
	Ratio   float64 `json:"ratio"`
	Next    *row    `json:"next"`
	private int
}

func TestEachKindOfValueHasAStatedForm(t *testing.T) {
	cyclic := &row{inner: inner{1}, hidden: hidden{"s"}, Name: "a", Token: "t", Ratio: math.NaN(), private: 1}
	cyclic.Next = cyclic
	var pointer any
	pointer = &pointer
	for want, value := range map[string]any{
		`{"Shown":1,"name":"a","ratio":"NaN","next":"[circular]"}`: cyclic,
		`"[circular]"`:               pointer,
		`"18446744073709551615"`:     uint64(math.MaxUint64),
		`"7"`:                        big.NewInt(7),
		`0.1`:                        float32(0.1),
		`"1.5s"`:                     1500 * time.Millisecond,
		`"2026-01-31T07:00:00.123Z"`: time.Date(2026, 1, 31, 8, 0, 0, 123999999, time.FixedZone("", 3600)),
		`[null,null,null]`:           []any{time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC), func() {}, (*int)(nil)},
		`{"1":[true]}`:               map[int]any{1: [1]bool{true}, 2: make(chan int)},
		`{"id":"9007199254740993"}`:  json.RawMessage(`{"id":9007199254740993}`),
		`"[unreadable]"`:             json.RawMessage(`{`),
		`"127.0.0.1"`:                netip.MustParseAddr("127.0.0.1"),
		`"Order 42 was not found."`:  notFound(errwire.WithCause(errors.New("private"))),
	} {
		check.Members(t, errwire.Encode(errwire.New(errwire.Conflict, "", errwire.WithDetail("v", value))), `{"details":{"v":`+want+`}}`)
	}
}

func TestEveryDeclaredTypeComesBack(t *testing.T) {
	at, ratio, final := time.Date(2026, 1, 31, 8, 0, 0, 5e6, time.UTC), math.Inf(-1), false
	details := orders.PaymentDeclinedDetails{
		Amount: math.MinInt64, Reason: orders.PaymentDeclinedReasonExpiredCard, At: &at, Tries: []int64{}, Ratio: &ratio,
		Final: &final, Extra: map[string]any{"a": []any{1.0}},
	}
	eachSide(t, orders.NewPaymentDeclined(details), func(t *testing.T, err error) {
		check.Equal(t, check.As[*orders.PaymentDeclinedError](t, err).Details, details)
	})
}

func TestRealSystemFailuresAreClassified(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check.OK(t, err)
	address := listener.Addr().String()
	connection, err := net.Dial("tcp", address)
	check.OK(t, err)
	defer connection.Close()
	check.OK(t, connection.SetDeadline(time.Now()))
	_, timedOut := connection.Read(make([]byte, 1))
	check.OK(t, listener.Close())
	_, refused := net.Dial("tcp", address)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, cancelled := new(net.Dialer).DialContext(ctx, "tcp", address)
	_, missing := os.Open("no such file")

	for err, want := range map[error]string{
		timedOut:                      `{"category":"Timeout","retryable":true}`,
		refused:                       `{"category":"Unavailable","code":"ECONNREFUSED"}`,
		cancelled:                     `{"category":"Cancelled","status":499}`,
		missing:                       `{"category":"FileError","code":"ENOENT"}`,
		fs.ErrPermission:              `{"category":"FileError"}`,
		&net.DNSError{Err: "no host"}: `{"category":"Unavailable"}`,
		io.EOF:                        `{"category":"Unknown"}`,
	} {
		check.Members(t, errwire.Encode(fmt.Errorf("call: %w", err)), want)
	}
}

func TestEncodingJSONGivesThePublicView(t *testing.T) {
	err := notFound(errwire.WithCause(errors.New("PRIVATE")), errwire.WithContext("row", "PRIVATE"))
	text, failure := json.Marshal([]any{err, *err, err.ApplicationError, errwire.Wrap(err, "PRIVATE")})
	check.OK(t, failure)
	check.Contains(t, string(text), `"orderId":"42"`)
	check.Lacks(t, string(text), "PRIVATE", "stack")
	check.Lacks(t, string(errwire.EncodeOptions{Audience: "Internal"}.Encode(err)), "PRIVATE")
}
