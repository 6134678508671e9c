package errwire

// How a declared error answers where no constructor made it.

import (
	"cmp"
	"slices"

	"errwire/internal/wire"
)

// withoutDetails is for an Err value that was returned as an error. Zero details would state what nobody said.
func withoutDetails(d *DefinitionV1) *ApplicationError {
	e, template := d.members(), d.Message
	if d.lacksDetails(nil) {
		template = ""
	}
	e.Message = d.render(template, nil)
	return &e
}

// lacksDetails reports whether the message, in any language, names a required detail that is absent.
func (d *DefinitionV1) lacksDetails(details map[string]any) bool {
	return slices.ContainsFunc(d.layout().fields, func(f field) bool {
		if _, present := details[f.name]; present || f.optional {
			return false
		}
		named := wire.Names(d.Message, f.name)
		for _, translation := range d.Translations {
			named = named || wire.Names(translation, f.name)
		}
		return named
	})
}

// fromLiteral completes a generated type that was written as a literal. What the literal states stays.
func fromLiteral(literal DeclaredV1) *ApplicationError {
	e, raised := *literal.base(), raise(literal)
	e.definition, e.Domain, e.Code, e.Type, e.Details = raised.definition, raised.Domain, raised.Code, raised.Type, raised.Details
	e.Category, e.Status, e.Message = cmp.Or(e.Category, raised.Category), cmp.Or(e.Status, raised.Status), cmp.Or(e.Message, raised.Message)
	e.Retryable = e.Retryable || raised.Retryable
	complete(&e, e.definition)
	return &e
}
