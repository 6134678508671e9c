package twin

import (
	"context"
	"errors"
	"fmt"

	"errwire"
)

// Crashed is what the tracker must make of [Crash].
const Crashed = "runtime.boundsError at Crash"

// Crash panics as a bug does.
//
//go:noinline
func Crash(rows ...error) error {
	return rows[len(rows)]
}

// Fail fails in the way that is named, and succeeds for any other word.
func Fail(ctx context.Context, way string) error {
	switch way {
	case "crash":
		return Crash()
	case "foreign":
		return errors.New(Private + " row 7 is locked")
	case "declared":
		return errwire.New(errwire.NotFound, "No such order.", errwire.WithCause(errors.New(Private)))
	case "timeout":
		ctx, cancel := context.WithTimeout(ctx, 0)
		defer cancel()
		return fmt.Errorf("%s query: %w", Private, ctx.Err())
	}
	return nil
}

// Order inserts a row, and then commits unless it fails in the way that is named.
func (s *Service) Order(ctx context.Context, way string) error {
	// With the request's context, database/sql would roll back by itself, and hide a handler that does not.
	transaction, err := s.database.Begin()
	if err != nil {
		return err
	}
	defer transaction.Rollback()
	if _, err := transaction.Exec("INSERT INTO orders VALUES ('42')"); err != nil {
		return err
	}
	if err := Fail(ctx, way); err != nil {
		return err
	}
	return transaction.Commit()
}
