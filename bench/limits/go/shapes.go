package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"errwire"
)

// link has a text of its own, since fmt.Errorf would copy the text of the whole chain at each step.
type link struct{ cause error }

func (l *link) Error() string { return "link" }
func (l *link) Unwrap() error { return l.cause }

var errRoot = errors.New("root")

func nest[T any](size int, value T, around func(T) T) T {
	for range size {
		value = around(value)
	}
	return value
}

func conflict(options ...errwire.Option) *errwire.ApplicationError {
	return errwire.New(errwire.Conflict, "conflict", options...)
}

func keyed(size int) map[string]any {
	record := map[string]any{}
	for i := range size {
		record[fmt.Sprint("key", i)] = "value"
	}
	return record
}

func violations(size int) errwire.Option {
	list := make([]errwire.Violation, size)
	for i := range list {
		list[i] = errwire.Violation{Field: fmt.Sprintf("items[%d]", i), Description: "is bad"}
	}
	return errwire.WithViolations(list...)
}

func causes(size int) errwire.Option {
	list := make([]error, size)
	for i := range list {
		list[i] = errors.New("cause")
	}
	return errwire.WithCause(list...)
}

func shape(name string, size int) error {
	var root error = errwire.New(errwire.NotFound, "root")
	linked := func(cause error) error { return &link{cause} }
	switch name {
	case "causes":
		return conflict(causes(size))
	case "foreign-chain":
		return nest(size, errRoot, linked)
	case "coded-chain":
		return nest(size, root, func(cause error) error { return conflict(errwire.WithCause(cause)) })
	case "wrapped-chain":
		return nest(size, root, linked)
	case "shared-causes":
		return nest(size, root, func(cause error) error { return conflict(errwire.WithCause(cause, cause)) })
	case "shared-groups":
		return nest(size, root, func(cause error) error { return errors.Join(cause, cause) })
	case "shared-values":
		return conflict(errwire.WithDetail("tree", nest[any](size, 1, func(value any) any { return []any{value, value} })))
	case "details":
		err := conflict()
		err.Details = keyed(size)
		return err
	case "violations":
		return conflict(violations(size))
	case "crowded":
		return conflict(violations(size), causes(999), errwire.WithContext("key", "value"))
	case "message":
		return errwire.New(errwire.Conflict, strings.Repeat("x", size))
	case "unknown":
		members := keyed(size)
		members["code"] = "LATER"
		return errwire.Decode(must(json.Marshal(members)))
	}
	panic("there is no shape " + name)
}
