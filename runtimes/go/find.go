package errwire

import (
	"reflect"
	"slices"

	"errwire/internal/wire"
)

// Is lets [errors.Is] match by [Category], or by domain and code: against a generated Err value, or against another
// errwire error that has a domain. It needs no catalog. A restored error also matches the errno or the standard
// library's sentinel that it was.
func (e *ApplicationError) Is(target error) bool {
	if e == nil {
		return false
	}
	switch target := target.(type) {
	case Category:
		return target != "" && (target == e.Category || target == e.class)
	case *DefinitionV1:
		return target != nil && hasIdentity(e, target)
	}
	if bridge := otherCopy(target); bridge != nil {
		return bridge.Is(e, target)
	}
	other := coded(target)
	if other == nil {
		return e.Remote && wasSentinel(e, target)
	}
	// A copy still matches an error without a domain that it was made from, by the stack that they share.
	return other.Code == e.Code && other.Domain == e.Domain &&
		(e.Domain != "" || e.stack != nil && e.stack == other.stack)
}

func hasIdentity(e *ApplicationError, d *DefinitionV1) bool {
	return e.Domain == d.Domain && (e.Code == d.Code || slices.Contains(d.Aliases, e.Code))
}

// As lets [errors.As] find the *ApplicationError in a generated type, and a generated type wherever an error has its
// identity and details that fit: in a copy, and in an error that was restored without its catalog.
func (e *ApplicationError) As(target any) bool {
	if e == nil {
		return false
	}
	if plain, ok := target.(**ApplicationError); ok && plain != nil {
		*plain = e
		return true
	}
	place := reflect.ValueOf(target)
	if place.Kind() != reflect.Pointer || place.IsNil() {
		return false
	}
	zero := reflect.Zero(place.Type().Elem()).Interface()
	if _, own := zero.(embedder); !own {
		bridge := otherCopy(zero)
		return bridge != nil && bridge.As(e, target)
	}
	wanted, _ := zero.(DeclaredV1)
	d := definitionOf(wanted)
	if d == nil || !hasIdentity(e, d) {
		return false
	}
	fitted, ok := d.fit(newWalk().Record(e.Details), false)
	if !ok {
		return false
	}
	typed, sent := d.typed(fitted), sentIdentity(e)
	retyped := typed.base()
	*retyped = *e
	retyped.Code, retyped.class, retyped.definition, retyped.sent = d.Code, d.Category, d, &sent
	retyped.mark = wire.JoinMarks(e.mark, d.layout().mark)
	place.Elem().Set(reflect.ValueOf(typed))
	return true
}

// definitionOf is nil for all but a generated type itself. A type that embeds one has its methods too.
func definitionOf(err DeclaredV1) (d *DefinitionV1) {
	if err == nil {
		return nil
	}
	defer func() { _ = recover() }()
	if d := err.DefinitionV1(); reflect.TypeOf(d.Type) == reflect.TypeOf(err) {
		return d
	}
	return nil
}

// RootCause gives the end of the chain of first causes: the error itself where it has none.
// In a cycle, it is the last error before the chain comes round.
func RootCause(err error) error {
	// An Unwrap method can make up causes without end.
	const maxSearch = 1 << 20
	seen := map[error]bool{}
	for range maxSearch {
		if isPointer(err) {
			seen[err] = true
		}
		causes, _ := causesOf(err)
		if len(causes) == 0 || isPointer(causes[0]) && seen[causes[0]] {
			break
		}
		err = causes[0]
	}
	return err
}
