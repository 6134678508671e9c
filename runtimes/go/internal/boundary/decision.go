// Package boundary holds what package errwireboundary shares with errwire's own transports.
package boundary

import (
	"net/http"

	"errwire/internal/wire"
)

// Decision is what the caller is told, before a transport writes it.
type Decision struct {
	// Description is what the audience sees, with its message in the default language. It is not yet cut to size: cut a clone.
	Description *wire.Description
	Public      bool
	// Locale and Translation are set for the public, where the error's domain has translations.
	Locale, Translation string
	// NamesLanguages is whether the request had an Accept-Language.
	NamesLanguages bool
	// Stated is what the service had set on the response and on the framework's error.
	Stated http.Header
}

// DecisionOf opens an errwireboundary.Answer, without that becoming API. That package sets it.
var DecisionOf func(answer any) Decision
