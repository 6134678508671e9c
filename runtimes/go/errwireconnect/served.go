package errwireconnect

import (
	"context"
	"net/http"
	"slices"
	"sync"

	"connectrpc.com/connect"

	"errwire"
	"errwire/errwireboundary"
	"errwire/internal/boundary"
)

// exchange is what a unary call's CallInfo and a stream have in common.
type exchange interface {
	Spec() connect.Spec
	RequestHeader() http.Header
	ResponseHeader() http.Header
	ResponseTrailer() http.Header
}

// served is one call.
type served struct {
	exchange
	ctx     context.Context
	request errwireboundary.Request
	// named is whether the response that the handler returned names an ID.
	named     bool
	announced sync.Once
}

func begin(ctx context.Context, method string, e exchange) *served {
	request := errwireboundary.Request{Method: method, Path: e.Spec().Procedure, Header: e.RequestHeader()}
	return &served{exchange: e, ctx: errwireboundary.Correlate(ctx, request), request: request}
}

// announce names the ID, unless the service names one. It waits for a success or a message, since a failure that has
// headers is no longer one that gRPC-Web sends as trailers only.
func (c *served) announce() {
	c.announced.Do(func() {
		if !c.named && !namesID(c.ResponseHeader()) {
			c.ResponseHeader().Set(boundary.RequestID, errwire.CorrelationID(c.ctx))
		}
	})
}

func namesID(headers ...http.Header) bool {
	return slices.ContainsFunc(headers, func(header http.Header) bool { return len(header[boundary.RequestID]) > 0 })
}

type handlerConn struct {
	connect.StreamingHandlerConn
	call *served
}

func (c handlerConn) Send(message any) error {
	c.call.announce()
	return c.StreamingHandlerConn.Send(message)
}
