// Package errwiregateway makes the ServeMux of grpc-gateway a boundary.
package errwiregateway

import (
	"context"
	"net/http"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/errwireboundary"
	"errwire/errwiregrpc"
	"errwire/errwirehttp"
	"errwire/internal/boundary"
)

type callKey struct{}

// call is for the handler of a stream's errors, which gets only a context.
type call struct {
	served  boundary.Served
	request *http.Request
}

// WithBoundary is an option for runtime.NewServeMux. It takes the place of WithErrorHandler and WithStreamErrorHandler.
// It gives each request a correlation ID, which the backend gets too, and it answers panics.
//
// The catalogs are the backend's own. An error of any other domain, and one that the backend got from a call, is a
// dependency's. It panics on options that are not valid.
func WithBoundary(options errwirehttp.Options, catalogs ...*errwire.Catalog) runtime.ServeMuxOption {
	serve := boundary.NewServer(options, nil)
	enter := func(next runtime.HandlerFunc) runtime.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request, parameters map[string]string) {
			serve(w, r, func(w http.ResponseWriter, r *http.Request, served boundary.Served) {
				// This copy of the request is the boundary's own.
				*r = *r.WithContext(context.WithValue(r.Context(), callKey{}, call{served, r}))
				next(w, r, parameters)
			})
		}
	}
	answer := func(ctx context.Context, mux *runtime.ServeMux, marshaler runtime.Marshaler, w http.ResponseWriter, r *http.Request, err error) {
		fail := func(w http.ResponseWriter, r *http.Request, _ map[string]string) {
			trailers := forwardMetadata(ctx, mux, marshaler, w, r)
			r.Context().Value(callKey{}).(call).served.Fail(w, r, recognise(ctx, err, catalogs), true)
			sendTrailers(w, trailers)
		}
		// The mux runs no middleware for a request that it cannot route.
		if r.Context().Value(callKey{}) == nil {
			fail = enter(fail)
		}
		fail(w, r, nil)
	}
	answerStream := func(ctx context.Context, err error) *status.Status {
		current, entered := ctx.Value(callKey{}).(call)
		if !entered {
			return status.New(status.Code(err), "")
		}
		return errwiregrpc.ToStatus(current.served.Answer(current.request, recognise(ctx, err, catalogs)).(errwireboundary.Answer))
	}
	return func(mux *runtime.ServeMux) {
		runtime.WithMiddlewares(enter)(mux)
		runtime.WithErrorHandler(answer)(mux)
		runtime.WithStreamErrorHandler(answerStream)(mux)
		runtime.WithMetadata(sendID)(mux)
	}
}

// sendID leaves x-request-id to a header matcher that forwards it, since two lines would make another ID.
func sendID(_ context.Context, r *http.Request) metadata.MD {
	if id := errwire.CorrelationID(r.Context()); boundary.IsCorrelationID(id) {
		return metadata.Pairs("x-correlation-id", id)
	}
	return nil
}

// forwardMetadata sets the headers that the mux makes of the backend's metadata, and gives the trailers. Only the stock
// handler can ask the mux's matchers. It gets an empty status, since it would put a message into WWW-Authenticate.
func forwardMetadata(ctx context.Context, mux *runtime.ServeMux, marshaler runtime.Marshaler, w http.ResponseWriter, r *http.Request) http.Header {
	received, ok := runtime.ServerMetadataFromContext(ctx)
	if !ok {
		return nil
	}
	// It holds the whole status, with its causes and its stack.
	received.TrailerMD = received.TrailerMD.Copy()
	received.TrailerMD.Delete("grpc-status-details-bin")
	stock := &dryRun{header: w.Header(), trailers: http.Header{}}
	runtime.DefaultHTTPErrorHandler(runtime.NewServerMetadataContext(ctx, received), mux, marshaler, stock, r, status.Error(codes.Unknown, ""))
	return stock.trailers
}

// dryRun is a writer that sends nothing.
type dryRun struct{ header, trailers http.Header }

func (d *dryRun) Header() http.Header            { return d.header }
func (d *dryRun) WriteHeader(int)                { d.header = d.trailers }
func (d *dryRun) Write(data []byte) (int, error) { return len(data), nil }

func sendTrailers(w http.ResponseWriter, trailers http.Header) {
	// Without a flush, net/http gives a short body a length, and then sends no trailers.
	if len(trailers) > 0 && http.NewResponseController(w).Flush() == nil {
		for name, lines := range trailers {
			w.Header()[http.TrailerPrefix+name] = lines
		}
	}
}
