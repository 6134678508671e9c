package main

import "errwire"

// declared holds the functions of one generated error. Their types differ from one error to the next.
type declared struct {
	Create, WithContext any
}

// conformance/languages/go.ts writes a file that adds to these, by domain and by domain/CODE.
var (
	categories []errwire.Category
	catalogs   = map[string]*errwire.Catalog{}
	functions  = map[string]declared{
		errwire.ErrValidationFailed.Error():    {Create: errwire.NewValidationFailed},
		errwire.ErrUnprocessableEntity.Error(): {Create: errwire.NewUnprocessableEntity},
		errwire.ErrMethodNotAllowed.Error():    {Create: errwire.NewMethodNotAllowed},
		errwire.ErrGone.Error():                {Create: errwire.NewGone},
		errwire.ErrPayloadTooLarge.Error():     {Create: errwire.NewPayloadTooLarge},
		errwire.ErrRequestTimeout.Error():      {Create: errwire.NewRequestTimeout},
		errwire.ErrRateLimited.Error():         {Create: errwire.NewRateLimited},
		errwire.ErrQuotaExceeded.Error():       {Create: errwire.NewQuotaExceeded},
		errwire.ErrDownstream.Error():          {Create: errwire.NewDownstream},
		errwire.ErrDownstreamTimeout.Error():   {Create: errwire.NewDownstreamTimeout},
		errwire.ErrUnreadable.Error():          {Create: errwire.NewUnreadable},
	}
)

func lookUp[T any](known map[string]T, name string) T {
	found, ok := known[name]
	if !ok {
		panic("the generated code has no " + name)
	}
	return found
}
