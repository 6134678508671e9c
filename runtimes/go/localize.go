package errwire

import (
	"cmp"
	"strings"

	"errwire/internal/link"
	"errwire/internal/wire"
)

// Localize gives the error's message in the first of the BCP 47 locales that its catalog has a translation for, and
// else in the default language. A locale loses one subtag at a time until it matches: de-AT, then de.
//
// An error without translations, or that was restored without its catalog, keeps its message.
func Localize(err error, locales ...string) string {
	return translate(err, locales).Message
}

// LocalizeHint is [Localize] for the error's hint, among the languages that the hint has.
func LocalizeHint(err error, locales ...string) string {
	return translate(err, locales).Hint
}

func translate(err error, locales []string) link.Translation {
	e := ToApplicationError(err)
	if e == nil {
		return link.Translation{}
	}
	d, translation := e.definition, link.Translation{Message: e.Message, Hint: e.Hint}
	if d == nil && e.translate != nil {
		translation.Locale, translation.Message, translation.Hint = e.translate(locales)
	}
	if d == nil || d.lacksDetails(e.Details, d.Message, d.Translations) {
		return translation
	}
	if translation.Locale = d.Locale; len(d.Translations)+len(d.HintTranslations) == 0 {
		return translation
	}
	details := newWalk().Record(e.Details)
	if fitted, ok := d.fit(details, false); ok {
		details = fitted
	}
	if len(d.Translations) > 0 {
		translation.Locale = d.chooseLocale(locales, d.Translations)
		translation.Message = cmp.Or(wire.Render(cmp.Or(d.Translations[translation.Locale], d.Message), details), e.Message)
	}
	if len(d.HintTranslations) > 0 && !d.lacksDetails(e.Details, d.HintTemplate, d.HintTranslations) {
		template, translated := d.HintTranslations[d.chooseLocale(locales, d.HintTranslations)]
		if !translated {
			template = d.HintTemplate
		}
		translation.Hint = cmp.Or(wire.Render(template, details), e.Hint)
	}
	return translation
}

// chooseLocale is the lookup of RFC 4647: the longest tag that a wanted one starts with.
func (d *DefinitionV1) chooseLocale(locales []string, translations map[string]string) (closest string) {
	for i := 0; i < len(locales) && closest == ""; i++ {
		wanted := strings.ToLower(strings.ReplaceAll(locales[i], "_", "-")) + "-"
		consider := func(tag string) {
			if len(tag) > len(closest) && strings.HasPrefix(wanted, strings.ToLower(tag)+"-") {
				closest = tag
			}
		}
		consider(d.Locale)
		for tag := range translations {
			consider(tag)
		}
	}
	return cmp.Or(closest, d.Locale)
}
