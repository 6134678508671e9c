package errwire

// How any error is read. Its methods are somebody else's code, so each call is guarded.

import (
	"errors"
	"reflect"
	"slices"

	"errwire/internal/wire"
)

const nilText = "<nil>"

var joinType = reflect.TypeOf(errors.Join(errors.ErrUnsupported))

func isPointer(err error) bool {
	return reflect.ValueOf(err).Kind() == reflect.Pointer
}

func isNil(err error) bool {
	return err == nil || isPointer(err) && reflect.ValueOf(err).IsNil()
}

// coded gives the members of an error that errwire made, and nil for any other.
func coded(err error) *ApplicationError {
	switch err := err.(type) {
	case *ApplicationError:
		return err
	case Category:
		return ofCategory(err)
	case *DefinitionV1:
		if err != nil {
			return withoutDetails(err)
		}
	case embedder:
		return embedded(err)
	case bridged:
		return adopt(err.(error))
	}
	return nil
}

type embedder interface{ base() *ApplicationError }

func embedded(err embedder) (e *ApplicationError) {
	// The method is promoted, so it panics on a nil pointer.
	defer func() { _ = recover() }()
	if e = err.base(); e.Code == "" {
		if literal, _ := err.(DeclaredV1); definitionOf(literal) != nil {
			return fromLiteral(literal)
		}
	}
	return e
}

// textOf is the error's whole text. It is not ok where the Error method panics on anything but a nil pointer.
func textOf(err error) (text string, ok bool) {
	defer func() {
		if recover() == nil {
			return
		}
		if text, ok = wire.Unreadable, isNil(err); ok {
			text = nilText
		}
	}()
	return err.Error(), true
}

// ownText is textOf, except that errors.Join has no text: it only repeats its members.
func ownText(err error) (text string, ok bool) {
	if reflect.TypeOf(err) == joinType {
		return "", true
	}
	return textOf(err)
}

// causesOf gives the direct causes of any error, and whether it is a group.
func causesOf(err error) (causes []error, group bool) {
	if e := coded(err); e != nil {
		return withoutNil(e.Causes), false
	}
	defer func() { _ = recover() }()
	switch err := err.(type) {
	case interface{ Unwrap() error }:
		if cause := err.Unwrap(); cause != nil {
			return []error{cause}, false
		}
	case interface{ Unwrap() []error }:
		return withoutNil(err.Unwrap()), true
	}
	return nil, false
}

// withoutNil also stops one past the limit of errors, since nothing looks further.
func withoutNil(list []error) []error {
	list = list[:min(len(list), wire.MaxErrors+1)]
	absent := func(err error) bool { return err == nil }
	if slices.ContainsFunc(list, absent) {
		return slices.DeleteFunc(slices.Clone(list), absent)
	}
	return list
}

// flatten gives causes as they travel: a group without text gives way to its members.
func flatten(causes []error) []error {
	flat, groups := make([]error, 0, len(causes)), wire.MaxErrors
	var add func([]error)
	add = func(causes []error) {
		for _, cause := range causes {
			if len(flat) > wire.MaxErrors {
				return
			}
			if members, group := causesOf(cause); group && groups > 0 && !hasText(cause) {
				groups--
				add(members)
			} else {
				flat = append(flat, cause)
			}
		}
	}
	add(causes)
	return flat
}

func hasText(err error) bool {
	text, _ := ownText(err)
	return text != ""
}
