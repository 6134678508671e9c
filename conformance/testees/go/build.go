package main

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"net"
	"os"
	"reflect"
	"slices"
	"syscall"
	"time"

	"errwire"
)

type node struct {
	Kind, Domain, Code, Message, Hint, Visibility, Operation, Failure string

	Category      errwire.Category
	Severity      errwire.Severity
	Status        int
	Retryable     *bool
	HelpURL       string `json:"help_url"`
	CorrelationID string `json:"correlation_id"`
	RetryAfterMs  *int64 `json:"retry_after_ms"`
	Details       object
	Context       object
	Violations    []errwire.Violation
	Causes        []int
	Input         input
}

type foreign struct {
	text  string
	cause error
}

func (f *foreign) Error() string { return f.text }
func (f *foreign) Unwrap() error { return f.cause }

type group struct {
	text    string
	members []error
}

func (g *group) Error() string   { return g.text }
func (g *group) Unwrap() []error { return g.members }

var systemFailures = map[string]error{
	"abort":      context.Canceled,
	"timeout":    context.DeadlineExceeded,
	"connection": &net.OpError{Op: "dial", Net: "tcp", Err: os.NewSyscallError("connect", syscall.ECONNREFUSED)},
	"file":       &fs.PathError{Op: "open", Path: "no-such-file", Err: syscall.ENOENT},
}

// build builds a request's list of errors, and gives the first.
func build(nodes []node) error {
	built := make([]error, len(nodes))
	for at, n := range slices.Backward(nodes) {
		var causes []error
		for _, place := range n.Causes {
			causes = append(causes, built[place])
		}
		built[at] = n.build(causes)
	}
	for at, n := range nodes {
		if plain, ok := built[at].(*foreign); ok && len(n.Causes) > 0 {
			plain.cause = built[n.Causes[0]]
		}
	}
	return built[0]
}

func (n node) build(causes []error) error {
	switch n.Kind {
	case "declared":
		return n.declared(n.occurrence(causes))
	case "category":
		return n.ofCategory(n.occurrence(causes))
	case "foreign":
		return &foreign{nativeText(n.Message), cmp.Or(causes...)}
	case "group":
		if n.Message == "" {
			return errors.Join(causes...)
		}
		return &group{nativeText(n.Message), causes}
	case "system":
		return lookUp(systemFailures, n.Failure)
	case "wrap":
		return errwire.Wrap(causes[0], n.Operation, eachOf(n.Context, errwire.WithContext)...)
	case "restored":
		return n.Input.read()
	}
	panic("there is no kind " + n.Kind)
}

func (n node) occurrence(causes []error) []errwire.Option {
	options := []errwire.Option{
		errwire.WithCause(causes...),
		errwire.WithCorrelationID(n.CorrelationID),
		errwire.WithViolations(n.Violations...),
	}
	if n.RetryAfterMs != nil {
		options = append(options, errwire.WithRetryAfter(time.Duration(*n.RetryAfterMs)*time.Millisecond))
	}
	return options
}

func eachOf(values object, option func(string, any) errwire.Option) (options []errwire.Option) {
	for key, value := range nativeValues(values) {
		options = append(options, option(key, value))
	}
	return options
}

func (n node) declared(options []errwire.Option) error {
	generated := lookUp(functions, n.Domain+"/"+n.Code)
	if len(n.Context) > 0 {
		options = append(options, call(generated.WithContext, n.Context).(errwire.Option))
	}
	return call(generated.Create, n.Details, options...).(error)
}

// call calls a generated function, whose first parameter may be a struct for the values.
func call(function any, values object, options ...errwire.Option) any {
	var arguments []reflect.Value
	if first := reflect.TypeOf(function).In(0); first.Kind() == reflect.Struct {
		arguments = append(arguments, typedStruct(first, nativeValues(values)))
	}
	for _, option := range options {
		arguments = append(arguments, reflect.ValueOf(option))
	}
	return reflect.ValueOf(function).Call(arguments)[0].Interface()
}

func (n node) ofCategory(options []errwire.Option) error {
	options = append(options, errwire.WithCode(n.Code))
	options = slices.Concat(options, eachOf(n.Details, errwire.WithDetail), eachOf(n.Context, errwire.WithContext))
	e := errwire.New(n.Category, nativeText(n.Message), options...)
	e.Domain, e.Status = n.Domain, cmp.Or(n.Status, e.Status)
	e.Hint, e.HelpURL, e.Severity, e.Visibility = n.Hint, n.HelpURL, n.Severity, n.Visibility
	if n.Retryable != nil {
		e.Retryable = *n.Retryable
	}
	return e
}
