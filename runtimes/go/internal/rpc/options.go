// Package rpc holds what the adapters for grpc-go and connect-go share. It imports neither of the two.
package rpc

import (
	"context"

	"errwire"
	"errwire/errwireboundary"
)

// Options is what each adapter's own type converts to.
type Options struct {
	Audience     errwire.Audience
	AudienceFunc func(ctx context.Context, method string) errwire.Audience
	Forward      []string
	Map          func(error) error
	OnError      func(context.Context, errwire.Report)
	Expose       bool
}

// Boundary takes the function that puts a StatusError around the framework's own errors, which Map may give too.
func (o Options) Boundary(recognise func(error) error) *errwireboundary.Boundary {
	options := errwireboundary.Options{Forward: o.Forward, OnError: o.OnError, Expose: o.Expose}
	options.AudienceFunc = func(ctx context.Context, request errwireboundary.Request) errwire.Audience {
		if o.AudienceFunc != nil {
			return o.AudienceFunc(ctx, request.Path)
		}
		return o.Audience
	}
	if o.Map != nil {
		options.Map = func(err error) error { return recognise(o.Map(err)) }
	}
	return errwireboundary.New(options)
}
