package rpc

import (
	"context"
	"fmt"
	"log/slog"
	"time"

	"errwire"
	"errwire/internal/foreign"
)

// Read restores the error that a status stands for.
func Read(received foreign.Status, catalogs []*errwire.Catalog) error {
	return foreign.ReadStatus(received, codec.Parse, catalogs)
}

// Ended gives the error of a call whose own context has ended, or nil. It also knows of a deadline that has passed,
// though the context's timer has not yet fired.
func Ended(ctx context.Context) error {
	ended := ctx.Err()
	if deadline, ok := ctx.Deadline(); ended == nil && ok && !time.Now().Before(deadline) {
		ended = context.DeadlineExceeded
	}
	if ended == nil {
		return nil
	}
	if cause := context.Cause(ctx); cause != nil && cause != ended {
		return errwire.Wrap(ended, "", errwire.WithCause(cause))
	}
	return errwire.Wrap(ended, "")
}

// Restored answers, prints and logs as Err. An adapter embeds it beside what the framework's own functions look for.
type Restored struct{ Err error }

func (r Restored) Error() string { return r.Err.Error() }

// Unwrap gives Err.
func (r Restored) Unwrap() error { return r.Err }

// LogValue is for log/slog.
func (r Restored) LogValue() slog.Value { return slog.AnyValue(r.Err) }

// Format is for fmt.
func (r Restored) Format(state fmt.State, verb rune) {
	fmt.Fprintf(state, fmt.FormatString(state, verb), r.Err)
}
