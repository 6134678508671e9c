package errwire

import (
	"cmp"
	"strings"

	"errwire/internal/wire"
)

// Localize gives the error's message in the first of the BCP 47 locales that its catalog has a translation for, and
// else in the default language. A locale loses one subtag at a time until it matches: de-AT, then de.
//
// An error without translations, or that was restored without its catalog, keeps its message.
func Localize(err error, locales ...string) string {
	_, message := translate(err, locales)
	return message
}

// translate gives no locale where the error's domain has no translations.
func translate(err error, locales []string) (locale, message string) {
	e := ToApplicationError(err)
	if e == nil {
		return "", ""
	}
	d := e.definition
	if d == nil || d.lacksDetails(e.Details) {
		return "", e.Message
	}
	if len(d.Translations) == 0 {
		return d.Locale, e.Message
	}
	for _, wanted := range locales {
		locale = cmp.Or(locale, d.closestLocale(wanted))
	}
	details := newWalk().Record(e.Details)
	if fitted, ok := d.fit(details, false); ok {
		details = fitted
	}
	return cmp.Or(locale, d.Locale), cmp.Or(wire.Render(cmp.Or(d.Translations[locale], d.Message), details), e.Message)
}

// closestLocale is the lookup of RFC 4647: the longest tag that the wanted one starts with.
func (d *DefinitionV1) closestLocale(wanted string) (closest string) {
	wanted = strings.ToLower(strings.ReplaceAll(wanted, "_", "-")) + "-"
	consider := func(tag string) {
		if len(tag) > len(closest) && strings.HasPrefix(wanted, strings.ToLower(tag)+"-") {
			closest = tag
		}
	}
	consider(d.Locale)
	for tag := range d.Translations {
		consider(tag)
	}
	return closest
}
