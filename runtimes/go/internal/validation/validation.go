// Package validation turns the failures of binding and validating a request into violations. It knows the errors of
// go-playground/validator by their methods, and so does not depend on it.
package validation

import (
	"encoding/json"
	"fmt"
	"net/http"
	"reflect"
	"strings"

	"errwire"
	"errwire/internal/boundary"
)

// fieldError is validator.FieldError.
type fieldError interface {
	Namespace() string
	StructNamespace() string
	Tag() string
	Param() string
}

func ofValue(err error, value reflect.Value, validate func(any) error) (violations []errwire.Violation) {
	for value.Kind() == reflect.Pointer || value.Kind() == reflect.Interface {
		value = value.Elem()
	}
	if value.Kind() == reflect.Struct {
		return ofFields(err, value.Type())
	}
	// Gin's error for a slice does not say which items failed.
	for at := 0; (value.Kind() == reflect.Slice || value.Kind() == reflect.Array) && at < value.Len(); at++ {
		if failed := validate(value.Index(at).Interface()); failed != nil {
			for _, v := range ofValue(failed, value.Index(at), validate) {
				v.Field = strings.Replace(fmt.Sprintf("[%d].%s", at, v.Field), "].[", "][", 1)
				violations = append(violations, v)
			}
		}
	}
	return violations
}

// ofFields names no value, since that may be a password.
func ofFields(err error, root reflect.Type) (violations []errwire.Violation) {
	if reflect.ValueOf(err).Kind() != reflect.Slice {
		return nil
	}
	for _, item := range reflect.ValueOf(err).Seq2() {
		if failed, ok := item.Interface().(fieldError); ok {
			v := Missing(pathOf(failed, root))
			if failed.Tag() != v.Code {
				v.Code, v.Description = failed.Tag(), "Must satisfy "+strings.TrimSuffix(failed.Tag()+"="+failed.Param(), "=")+"."
			}
			violations = append(violations, v)
		}
	}
	return violations
}

// Violations gives those of a failure that is the caller's. The status is the one that the service stated, or 0.
func Violations(err error, status int) (violations []errwire.Violation) {
	blamesCaller := status == http.StatusBadRequest || status == http.StatusUnprocessableEntity
	if status != 0 && !blamesCaller {
		return nil
	}
	boundary.Holds(err, func(err error) bool {
		if known, ok := notedOf(err); ok {
			violations = known
		} else if mistyped, ok := err.(*json.UnmarshalTypeError); ok && blamesCaller {
			violations = []errwire.Violation{WrongType(mistyped.Field)}
		} else if blamesCaller {
			violations = ofFields(err, nil)
		}
		return len(violations) > 0
	})
	return violations
}

// WrongType is the violation of a field that could not be bound.
func WrongType(field string) errwire.Violation {
	return errwire.Violation{Field: field, Code: "type", Description: "Has the wrong type."}
}

// Missing is the violation of a required field.
func Missing(field string) errwire.Violation {
	return errwire.Violation{Field: field, Code: "required", Description: "Is required."}
}
