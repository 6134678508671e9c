package errwire_test

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"testing"
	"time"

	"errwire"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

func TestWrapKeepsTheTypeAndTheOriginsStack(t *testing.T) {
	origin := notFound(errwire.WithContext("shard", 7))
	err := errwire.Wrap(origin, "load order", errwire.WithContext("shard", 1), errwire.WithContext("cart", 3))
	typed := check.As[*orders.OrderNotFoundError](t, err)
	check.Equal(t, typed.Operations, []string{"load order"})
	check.Equal(t, typed.Context, map[string]any{"shard": 7, "cart": 3})
	check.Equal(t, typed.StackTrace(), origin.StackTrace())
	check.Equal(t, origin.StackTrace()[:len("errwire_test.notFound\n")], "errwire_test.notFound\n")
	check.Is(t, err, origin)
}

func open(path string) (err error) {
	defer errwire.Annotate(&err, "read settings")
	_, err = os.ReadFile(path)
	return err
}

func TestAnnotateGivesAForeignErrorAStackAndKeepsItReachable(t *testing.T) {
	err := open(filepath.Join(t.TempDir(), "missing"))
	check.Is(t, err, fs.ErrNotExist, errwire.FileError)
	check.Equal(t, check.As[*fs.PathError](t, err).Op, "open")
	check.Equal(t, err.Error(), "read settings: "+check.As[*fs.PathError](t, err).Error())
	check.Contains(t, errwire.ToApplicationError(err).StackTrace(), "errwire_test.open\n")
	check.Equal(t, open("go.mod"), nil)
}

func TestWrapGivesARestoredErrorNoLocalStack(t *testing.T) {
	restored := errwire.Decode(errwire.EncodeOptions{OmitStack: true}.Encode(notFound()))
	check.Equal(t, errwire.ToApplicationError(errwire.Wrap(restored, "call")).StackTrace(), "")
}

func TestNilStaysNil(t *testing.T) {
	var none *errwire.ApplicationError
	check.Equal(t, errwire.Wrap(nil, "load"), nil)
	check.Equal(t, errwire.ToApplicationError(nil), none)
	check.Equal(t, errwire.RootCause(nil), nil)
	check.Equal(t, none.With(errwire.WithCode("A")), none)
	check.Equal(t, none.Error()+none.StackTrace(), "<nil>")
	check.Equal(t, errors.Is(none, errwire.Unknown), false)
	check.Equal(t, len(notFound(errwire.WithCause(nil, none, (*orders.OrderNotFoundError)(nil)), errwire.Option{}).Causes), 0)
	check.Equal(t, errors.Is(errwire.Wrap((*orders.OrderNotFoundError)(nil), "load"), io.EOF), false)
}

func TestADeclaredErrorTakesNoOtherCodeOrDetail(t *testing.T) {
	err := notFound(errwire.WithCode("OTHER"), errwire.WithDetail("secret", 1), errwire.WithRetryAfter(1001*time.Microsecond))
	check.Members(t, errwire.Encode(err), `{"code":"ORDER_NOT_FOUND","details":{"orderId":"42"},"retry_after_ms":2}`)
}

func TestTheLongestDelayDoesNotOverflow(t *testing.T) {
	delay, ok := errwire.ToApplicationError(errwire.Decode([]byte(`{"code":"A","retry_after_ms":9007199254740992}`))).RetryAfter()
	check.Equal(t, ok && delay > 290*365*24*time.Hour, true)
}

func TestOneErrorIsSafeToShare(t *testing.T) {
	shared := notFound(errwire.WithCause(io.EOF), errwire.WithContext("a", 1), errwire.WithViolations(errwire.Violation{Field: "a"}))
	var group sync.WaitGroup
	for i := range 16 {
		group.Add(1)
		go func() {
			defer group.Done()
			id := strconv.Itoa(i)
			changed := shared.With(errwire.WithContext("a", id), errwire.WithCause(errors.New(id)), errwire.WithViolations(errwire.Violation{Field: id}))
			restored := errwire.ToApplicationError(errwire.Decode(errwire.Encode(errwire.Wrap(changed, id)), orders.Catalog))
			check.Equal(t, []any{restored.Context["a"], restored.Causes[1].Error(), restored.Violations[1].Field}, []any{id, id, id})
		}()
	}
	group.Wait()
	check.Members(t, errwire.Encode(shared), `{"context":{"a":1},"violations":[{"field":"a"}],"operations":null}`)
	check.Equal(t, shared.Causes, []error{io.EOF})
}
