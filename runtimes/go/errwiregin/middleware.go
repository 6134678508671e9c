// Package errwiregin makes a Gin engine a boundary.
package errwiregin

import (
	"context"
	"net/http"

	"github.com/gin-gonic/gin"

	"errwire/errwireboundary"
	"errwire/errwirehttp"
	"errwire/internal/boundary"
	"errwire/internal/validation"
)

// Middleware is the boundary. It answers a panic, the last error of c.Error, and a status of 400 or more that has no
// body, as that of an unknown route has. Where the service has written its own answer, or stated a success, the error
// is only reported.
//
// Use it behind the logger and the tracer, and before all other middleware. It panics on options that are not valid.
func Middleware(options errwirehttp.Options) gin.HandlerFunc {
	serve := boundary.NewServer(options, func(r *http.Request, err error) error { return withStatus(r, err, 0, nil) })
	return func(c *gin.Context) {
		serve(c.Writer, c.Request, func(watched http.ResponseWriter, r *http.Request, served boundary.Served) {
			// This copy of the request is the boundary's own.
			*r = *r.WithContext(context.WithValue(r.Context(), unboundKey{}, new(unbound)))
			w := &writer{ResponseWriter: c.Writer, watched: watched}
			c.Writer, c.Request = w, r
			defer func() {
				c.Writer = w.ResponseWriter
				if value := recover(); value != nil {
					// Gin would otherwise go on with the next handler.
					if c.Abort(); value == http.ErrAbortHandler {
						panic(value)
					}
					w.settle(w.forced)
					served.Fail(c.Writer, c.Request, errwireboundary.Recovered(value), true)
				}
			}()
			earlier := len(c.Errors)
			c.Next()
			finish(c, w, served, c.Errors[min(earlier, len(c.Errors)):].Last())
		})
	}
}

func finish(c *gin.Context, w *writer, served boundary.Served, last *gin.Error) {
	status, sent := w.Status(), w.sent || w.ResponseWriter.Written()
	if served.Reported() || last == nil && (sent || status < 400) {
		w.settle(true)
		return
	}
	// A render that fails has stated its success too, and then aborts.
	stays := sent || status < 400 && (w.forced || w.stated && !c.IsAborted())
	if w.settle(stays); stays {
		w.release(true)
	}

	var err error
	if last != nil {
		err = last.Err
	}
	if status < 400 {
		status = 0
		if _, tooLarge := boundary.Find[*http.MaxBytesError](err); last.IsType(gin.ErrorTypeBind) && !tooLarge || comesOfKeptBody(c, err) {
			status = http.StatusBadRequest
		}
	}
	err = withStatus(c.Request, err, status, w.Header())
	if stated, ok := err.(*errwireboundary.StatusError); ok && last != nil && last.IsType(gin.ErrorTypePublic) && last.Err != nil {
		stated.Text = last.Err.Error()
	}
	served.Fail(w.ResponseWriter, c.Request, err, false)
}

// withStatus takes the status that the service stated, or 0.
func withStatus(r *http.Request, err error, status int, header http.Header) error {
	if status == 0 && comesOfBinding(r, err) {
		status = http.StatusBadRequest
	}
	if _, own := err.(*errwireboundary.StatusError); own || status == 0 {
		return err
	}
	return &errwireboundary.StatusError{Err: err, Status: status, Header: header, Violations: validation.Violations(err, status)}
}
