package errwire

// What generated code uses. Code generated for version 1 compiles with every later runtime; a change takes a new name.

import (
	"cmp"
	"log/slog"
	"reflect"
	"slices"
	"sync"

	"errwire/internal/wire"
)

// Catalog holds the errors of one domain. Each generated package exports one, for [Decode] and the clients.
type Catalog struct {
	Domain string
	Errors []*DefinitionV1

	index  sync.Once
	byCode map[string]*DefinitionV1
}

// DefinitionV1 is what all occurrences of a declared error have in common. Generated code states it.
//
// It is a target for [errors.Is], which matches by domain and code. Returned as an error, it answers as the declared
// error without details, and with its category's message where its own needs them.
type DefinitionV1 struct {
	// Type is a nil pointer of the generated type.
	Type      DeclaredV1
	Domain    string
	Code      string
	Aliases   []string
	Category  Category
	Status    int
	Retryable bool
	// Message is a template.
	Message string
	// RetryAfterMs counts only with HasRetryAfter, since 0 is a value.
	RetryAfterMs  int64
	HasRetryAfter bool
	Severity      Severity
	Visibility    string
	Hint          string
	HelpURL       string
	// Locale is the language of Message. It is set where the domain has translations.
	Locale string
	// Translations are the templates in other languages, by BCP 47 tag.
	Translations map[string]string
	// HintTemplate takes the place of Hint, which is plain text, where the hint has placeholders or translations.
	HintTemplate     string
	HintTranslations map[string]string

	inspect sync.Once
	shape   shape
}

// Error gives the identity, as domain/code.
func (d *DefinitionV1) Error() string {
	if d == nil {
		return nilText
	}
	return d.Domain + "/" + d.Code
}

// Is matches as the declared error would.
func (d *DefinitionV1) Is(target error) bool {
	return coded(d).Is(target)
}

// As finds what it would in the declared error.
func (d *DefinitionV1) As(target any) bool {
	return coded(d).As(target)
}

// DeclaredV1 is for generated code: a pointer to a struct that embeds [ApplicationError], and may have a field Details.
type DeclaredV1 interface {
	error
	DefinitionV1() *DefinitionV1
	base() *ApplicationError
}

// RaiseV1 is for generated code: it fills in an error whose Details are set, and captures the stack.
func RaiseV1(err DeclaredV1, options []Option) {
	e := err.base()
	*e = raise(err)
	e.stack = captureStack(2)
	applyOptions(e, options)
}

// MembersV1 is for generated code: it gives the members of an error, also of one that was written as a literal.
func MembersV1(err DeclaredV1) *ApplicationError {
	return embedded(err)
}

// ContextV1 is for generated code: it adds the fields of a generated struct to the context.
func ContextV1(context any) Option {
	value := reflect.ValueOf(context)
	facts := fromStruct(value, recordOf(value.Type()).Fields)
	return Option{func(e *ApplicationError) { e.Context = merged(e.Context, facts) }}
}

// IsOneOfV1 is for generated code: it reports whether err answers as one of the declared errors.
func IsOneOfV1(err error, members ...*DefinitionV1) bool {
	e := answerOf(err)
	return e != nil && slices.ContainsFunc(members, func(d *DefinitionV1) bool { return hasIdentity(e, d) })
}

// MaskedV1 is for generated code: it gives the fields of a generated struct, with the sensitive ones masked.
func MaskedV1(record any) slog.Value {
	value := reflect.ValueOf(record)
	declared := recordOf(value.Type())
	d := wire.Description{Details: newWalk().Record(fromStruct(value, declared.Fields)), Sensitive: declared.Mark()}
	return groupOf(d.Mask().Details)
}

// raise gives the members that a declared error's definition and typed details make.
func raise(err DeclaredV1) ApplicationError {
	d := err.DefinitionV1()
	e := d.members()
	if fields := d.layout().fields; len(fields) > 0 {
		e.Details = fromStruct(d.layout().detailsOf(err), fields)
	}
	details := newWalk().Record(e.Details)
	e.Message, e.Hint = d.render(d.Message, details), cmp.Or(e.Hint, wire.Render(d.HintTemplate, details))
	return e
}

// members are those that all occurrences share.
func (d *DefinitionV1) members() ApplicationError {
	e := ApplicationError{
		Category: d.Category, Status: d.Status, Domain: d.Domain, Code: d.Code, Retryable: d.Retryable,
		Type: d.layout().of.Name(), definition: d, mark: d.layout().mark,
	}
	complete(&e, d)
	return e
}

// complete takes from the definition the advice that the error lacks.
func complete(e *ApplicationError, d *DefinitionV1) {
	e.Hint, e.HelpURL = cmp.Or(e.Hint, d.Hint), cmp.Or(e.HelpURL, d.HelpURL)
	e.Severity, e.Visibility = cmp.Or(e.Severity, d.Severity), cmp.Or(e.Visibility, d.Visibility)
	if e.RetryAfterMs == nil && d.HasRetryAfter {
		delay := d.RetryAfterMs
		e.RetryAfterMs = &delay
	}
}

func (d *DefinitionV1) render(template string, details wire.Object) string {
	return cmp.Or(wire.Render(template, details), wire.ClosestCategory(string(d.Category), 0).Message)
}
