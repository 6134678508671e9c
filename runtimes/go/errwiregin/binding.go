package errwiregin

// ShouldBind gives plain errors, which say nothing of where they come from. These stand-ins bind and validate as before,
// give the very same errors, and note them.

import (
	"net/http"
	"sync/atomic"

	"github.com/gin-gonic/gin"
	"github.com/gin-gonic/gin/binding"

	"errwire/internal/boundary"
	"errwire/internal/validation"
)

// Gin has one of each for the whole program. Later than this, requests may be reading them.
func init() {
	if binding.Validator != nil {
		binding.Validator = notingValidator{binding.Validator}
	}
	for _, b := range []*binding.Binding{&binding.Form, &binding.Query, &binding.FormPost, &binding.FormMultipart, &binding.Header} {
		*b = notingBinding{*b}
	}
	for _, b := range []*binding.BindingBody{&binding.JSON, &binding.XML, &binding.YAML, &binding.TOML, &binding.ProtoBuf} {
		*b = notingBody{notingBinding{*b}, *b}
	}
	binding.Uri = notingURI{binding.Uri}
}

// unbound holds a request's last failure to bind. Only this tells the io.EOF of an empty body from any other.
type (
	unbound    struct{ atomic.Pointer[error] }
	unboundKey struct{}
)

// comesOfKeptBody is the same for ShouldBindBodyWith, which gives its binding no request, and keeps the body in the context.
func comesOfKeptBody(c *gin.Context, err error) bool {
	kept, _ := c.Get(gin.BodyBytesKey)
	body, _ := kept.([]byte)
	return validation.ComesOfBody(body, err)
}

func comesOfBinding(r *http.Request, err error) bool {
	if _, tooLarge := boundary.Find[*http.MaxBytesError](err); tooLarge {
		return false
	}
	if last, ok := r.Context().Value(unboundKey{}).(*unbound); ok && last.Load() != nil {
		if boundary.Holds(err, func(err error) bool { return err == *last.Load() }) {
			return true
		}
	}
	return validation.IsNoted(err)
}

type notingValidator struct{ binding.StructValidator }

func (n notingValidator) ValidateStruct(value any) error {
	err := n.StructValidator.ValidateStruct(value)
	if err != nil {
		validation.NoteInvalid(err, value, n.StructValidator.ValidateStruct)
	}
	return err
}

type notingBinding struct{ binding.Binding }

func (n notingBinding) Bind(r *http.Request, value any) error {
	err := n.Binding.Bind(r, value)
	if err == nil || r == nil {
		return err
	}
	if last, ok := r.Context().Value(unboundKey{}).(*unbound); ok {
		last.Store(&err)
	}
	return noted(err)
}

type notingBody struct {
	notingBinding
	body binding.BindingBody
}

func (n notingBody) BindBody(body []byte, value any) error {
	err := n.body.BindBody(body, value)
	if err != nil {
		validation.NoteUnboundBody(body, err)
	}
	return noted(err)
}

type notingURI struct{ binding.BindingUri }

func (n notingURI) BindUri(parameters map[string][]string, value any) error {
	return noted(n.BindingUri.BindUri(parameters, value))
}

func noted(err error) error {
	if err != nil {
		validation.NoteUnbound(err)
	}
	return err
}
