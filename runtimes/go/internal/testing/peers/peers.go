// Package peers holds servers on loopback that give no answer, and the one table that every client is held to.
package peers

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"testing"
	"time"

	"errwire"
	"errwire/internal/testing/check"
)

func listen(t *testing.T, handle func(*net.TCPConn)) net.Listener {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check.OK(t, err)
	t.Cleanup(func() { listener.Close() })
	go func() {
		for connection, err := listener.Accept(); err == nil; connection, err = listener.Accept() {
			context.AfterFunc(t.Context(), func() { connection.Close() })
			go handle(connection.(*net.TCPConn))
		}
	}()
	return listener
}

// Silent gives the address of a server that reads, and never answers.
func Silent(t *testing.T) string {
	return listen(t, func(c *net.TCPConn) { _, _ = io.Copy(io.Discard, c) }).Addr().String()
}

// IsOwn needs an error to be the service's own, of the category, and retryable just where that may help.
func IsOwn(t *testing.T, err error, want errwire.Category) {
	t.Helper()
	e := errwire.ToApplicationError(err)
	if e == nil || e.Category != want || e.Remote || e.Retryable != (want == errwire.Unavailable || want == errwire.Timeout) {
		t.Errorf("got %s, want the service's own %s", errwire.Encode(err), want)
	}
}

// EachFailure makes a real call fail in each way. The call must be named as the format says, with the address in it.
func EachFailure(t *testing.T, call func(ctx context.Context, address string) error, format string) {
	afterRequest := func(end func(*net.TCPConn) error) string {
		return listen(t, func(c *net.TCPConn) {
			_, _ = c.Read(make([]byte, 1<<16))
			_ = end(c)
		}).Addr().String()
	}
	reset := afterRequest(func(c *net.TCPConn) error { return errors.Join(c.SetLinger(0), c.Close()) })
	closed, silent, gone := afterRequest((*net.TCPConn).CloseWrite), Silent(t), listen(t, func(*net.TCPConn) {})
	gone.Close()

	const soon = 20 * time.Millisecond
	reason := errors.New("a reason of the caller's own")
	cancelSoon := func(cause error) func(context.Context) (context.Context, context.CancelFunc) {
		return func(ctx context.Context) (context.Context, context.CancelFunc) {
			ctx, cancel := context.WithCancelCause(ctx)
			time.AfterFunc(soon, func() { cancel(cause) })
			return ctx, func() { cancel(nil) }
		}
	}
	expireSoon := func(cause error) func(context.Context) (context.Context, context.CancelFunc) {
		return func(ctx context.Context) (context.Context, context.CancelFunc) {
			return context.WithTimeoutCause(ctx, soon, cause)
		}
	}
	for name, c := range map[string]struct {
		address string
		limit   func(context.Context) (context.Context, context.CancelFunc)
		want    errwire.Category
	}{
		"refused":                 {gone.Addr().String(), context.WithCancel, errwire.Unavailable},
		"reset":                   {reset, context.WithCancel, errwire.Unavailable},
		"closed unanswered":       {closed, context.WithCancel, errwire.Unavailable},
		"a time-out":              {silent, expireSoon(nil), errwire.Timeout},
		"a time-out with a cause": {silent, expireSoon(reason), errwire.Timeout},
		"an abort":                {silent, cancelSoon(nil), errwire.Cancelled},
		"an abort with a cause":   {silent, cancelSoon(reason), errwire.Cancelled},
	} {
		t.Run(name, func(t *testing.T) {
			ctx, cancel := c.limit(t.Context())
			defer cancel()
			err := call(ctx, c.address)
			IsOwn(t, err, c.want)
			check.Equal(t, errwire.ToApplicationError(err).Context["call"], any(fmt.Sprintf(format, c.address)))
			check.Lacks(t, string(errwire.Encode(err)), "SECRET")
		})
	}
}
