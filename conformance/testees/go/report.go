package main

import (
	"errors"
	"maps"
	"reflect"
	"slices"

	"errwire"
)

func report(err error) object {
	var e *errwire.ApplicationError
	if !errors.As(err, &e) {
		return object{"class": reflect.TypeOf(err).String(), "message": err.Error()}
	}
	var causes []object
	for _, cause := range e.Unwrap() {
		causes = append(causes, report(cause))
	}
	class, details := classOf(err, e)
	members := object{"category": e.Category, "status": e.Status, "code": e.Code, "message": e.Message, "retryable": e.Retryable}
	for name, value := range (object{
		"class": class, "remote": e.Remote, "domain": e.Domain, "details": details, "correlation_id": e.CorrelationID,
		"violations": e.Violations, "retry_after_ms": e.RetryAfterMs, "hint": e.Hint, "help_url": e.HelpURL,
		"truncated": e.Truncated, "type": e.Type, "causes": causes, "operations": e.Operations, "context": e.Context,
		"stack_trace": e.StackTrace(), "severity": e.Severity, "visibility": e.Visibility,
	}) {
		if member := reflect.ValueOf(value); !member.IsZero() && (member.Kind() != reflect.Map || member.Len() > 0) {
			members[name] = value
		}
	}
	return members
}

// classOf asks the error itself, since errors.As and errors.Is would go on to its causes.
func classOf(err error, e *errwire.ApplicationError) (class string, details object) {
	if generated, ok := err.(errwire.DeclaredV1); ok {
		details = object{}
		maps.Copy(details, e.Details)
		if typed := reflect.ValueOf(err).Elem().FieldByName("Details"); typed.Kind() == reflect.Struct {
			putTagged(details, typed)
		}
		return generated.DefinitionV1().Error(), details
	}
	if at := slices.IndexFunc(categories, func(category errwire.Category) bool { return e.Is(category) }); at >= 0 {
		class = string(categories[at])
	}
	return class, e.Details
}
