package errwireconnect

import (
	"cmp"
	"context"
	"errors"
	"io"
	"net/http"
	"sync"

	"connectrpc.com/connect"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/link"
	"errwire/internal/rpc"
)

// ClientInterceptor sends the correlation ID of each call's context as X-Request-Id, and restores its error.
// errors.Is and errors.As find the restored error in what a call returns, and errors.As and connect.CodeOf still find the
// connect.Error. The end of a stream and a 304 stay as they are.
//
// It does nothing in a handler.
func ClientInterceptor(catalogs ...*errwire.Catalog) connect.Interceptor {
	return client(catalogs)
}

type client []*errwire.Catalog

func (c client) WrapUnary(next connect.UnaryFunc) connect.UnaryFunc {
	return func(ctx context.Context, request connect.AnyRequest) (connect.AnyResponse, error) {
		if !request.Spec().IsClient {
			return next(ctx, request)
		}
		sendID(ctx, request.Header())
		response, err := next(ctx, request)
		return response, c.restore(ctx, err, cmp.Or(request.HTTPMethod(), http.MethodPost), request)
	}
}

func (c client) WrapStreamingClient(next connect.StreamingClientFunc) connect.StreamingClientFunc {
	return func(ctx context.Context, spec connect.Spec) connect.StreamingClientConn {
		return &clientConn{StreamingClientConn: next(ctx, spec), ctx: ctx, client: c}
	}
}

func (client) WrapStreamingHandler(next connect.StreamingHandlerFunc) connect.StreamingHandlerFunc {
	return next
}

func sendID(ctx context.Context, header http.Header) {
	if id := errwire.CorrelationID(ctx); boundary.IsCorrelationID(id) && !namesID(header) {
		header.Set(boundary.RequestID, id)
	}
}

type callee interface {
	Spec() connect.Spec
	Peer() connect.Peer
}

func (c client) restore(ctx context.Context, err error, method string, to callee) error {
	failed, _ := boundary.Find[*connect.Error](err)
	if failed == nil || errors.Is(failed, io.EOF) || connect.IsNotModifiedError(failed) {
		return err
	}
	restored := unanswered(ctx, failed)
	if restored == nil {
		restored = read(failed, c)
		// Connect's streams take any error that matches io.EOF for their end.
		link.EndsStream(restored)
	}
	return &callError{rpc.Restored{Err: link.Called(restored, method+" "+to.Peer().Addr+to.Spec().Procedure)}, failed}
}

// callError answers as the restored error. It gives the connect.Error only to errors.As, so that no boundary takes that
// for the handler's own.
type callError struct {
	rpc.Restored
	received *connect.Error
}

func (e *callError) As(target any) bool {
	wanted, ok := target.(**connect.Error)
	if ok {
		*wanted = e.received
	}
	return ok
}

type clientConn struct {
	connect.StreamingClientConn
	ctx    context.Context
	client client
	opened sync.Once
}

// open waits for the request to start, since the caller adds its own headers after the interceptors have run.
func (c *clientConn) open() {
	c.opened.Do(func() { sendID(c.ctx, c.RequestHeader()) })
}

func (c *clientConn) restore(err error) error {
	return c.client.restore(c.ctx, err, http.MethodPost, c)
}

func (c *clientConn) Send(message any) error {
	c.open()
	return c.restore(c.StreamingClientConn.Send(message))
}

func (c *clientConn) CloseRequest() error {
	c.open()
	return c.restore(c.StreamingClientConn.CloseRequest())
}

func (c *clientConn) Receive(message any) error {
	return c.restore(c.StreamingClientConn.Receive(message))
}
