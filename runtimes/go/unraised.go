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
	if d.lacksDetails(nil, d.Message, d.Translations) {
		template = ""
	}
	e.Message = d.render(template, nil)
	if !d.lacksDetails(nil, d.HintTemplate, d.HintTranslations) {
		e.Hint = cmp.Or(e.Hint, wire.Render(d.HintTemplate, nil))
	}
	return &e
}

// lacksDetails reports whether a template, in any language, names a required detail that is absent.
func (d *DefinitionV1) lacksDetails(details map[string]any, template string, translations map[string]string) bool {
	return slices.ContainsFunc(d.layout().fields, func(f wire.Field) bool {
		if _, present := details[f.Name]; present || f.Optional {
			return false
		}
		named := wire.Names(template, f.Name)
		for _, translation := range translations {
			named = named || wire.Names(translation, f.Name)
		}
		return named
	})
}

// fromLiteral completes a generated type that was written as a literal. What the literal states stays.
func fromLiteral(literal DeclaredV1) *ApplicationError {
	e, raised := *literal.base(), raise(literal)
	e.definition, e.Domain, e.Code, e.Type, e.Details = raised.definition, raised.Domain, raised.Code, raised.Type, raised.Details
	e.Category, e.Status, e.Message = cmp.Or(e.Category, raised.Category), cmp.Or(e.Status, raised.Status), cmp.Or(e.Message, raised.Message)
	e.Retryable, e.Hint, e.mark = e.Retryable || raised.Retryable, cmp.Or(e.Hint, raised.Hint), raised.mark
	complete(&e, e.definition)
	return &e
}
