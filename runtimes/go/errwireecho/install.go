// Package errwireecho makes an instance of Echo 4 a boundary.
package errwireecho

import (
	"net/http"
	"reflect"
	"sync"

	"github.com/labstack/echo/v4"

	"errwire/errwireboundary"
	"errwire/errwirehttp"
	"errwire/internal/boundary"
	"errwire/internal/validation"
)

const callKey = "errwire.call"

// call is kept in Echo's context, since middleware may put the request's own back before the error is handled.
type call struct {
	served   boundary.Served
	panicked bool
}

// Install makes the boundary Echo's HTTPErrorHandler, and adds middleware for correlation IDs and panics. Call it before
// other middleware is added, and after an HTTPErrorHandler of the service's own is set. That one still runs first, and
// what it writes stays.
//
// It panics on options that are not valid.
func Install(e *echo.Echo, options errwirehttp.Options) {
	serve := boundary.NewServer(options, recognise)
	own := e.HTTPErrorHandler
	if reflect.ValueOf(own).Pointer() == reflect.ValueOf(e.DefaultHTTPErrorHandler).Pointer() {
		own = nil
	}
	e.HTTPErrorHandler = func(err error, c echo.Context) {
		if own != nil {
			own(err, c)
		}
		if failed := httpErrorOf(err); failed != nil && failed.Code < 400 {
			// Some services redirect so.
			e.DefaultHTTPErrorHandler(failed, c)
			return
		}
		if _, entered := c.Get(callKey).(*call); !entered {
			_ = enter(serve, c, func(echo.Context) error { return nil })
		}
		// A logger that calls c.Error returns the error too, and Echo then handles it again.
		if current := c.Get(callKey).(*call); !current.served.Reported() {
			current.served.Fail(response{c.Response()}, c.Request(), err, current.panicked)
		}
	}
	watchValidator := sync.OnceFunc(func() {
		if e.Validator != nil {
			e.Validator = noting{e.Validator}
		}
	})
	// Not Pre: Echo routes by the request that it was given, so later changes to a copy would be lost.
	e.Use(func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			watchValidator()
			return enter(serve, c, next)
		}
	})
}

func enter(serve boundary.Server, c echo.Context, next echo.HandlerFunc) (err error) {
	serve(c.Response().Writer, c.Request(), func(watched http.ResponseWriter, r *http.Request, served boundary.Served) {
		current := &call{served: served}
		c.Set(callKey, current)
		c.SetRequest(r)
		c.Response().Writer = watched
		defer func() {
			if value := recover(); value == http.ErrAbortHandler {
				panic(value)
			} else if value != nil {
				err, current.panicked = errwireboundary.Recovered(value), true
			}
		}()
		err = next(c)
	})
	return err
}

// response tells the boundary what Echo knows, also where compressing middleware holds the body back.
type response struct{ *echo.Response }

func (r response) Written() bool { return r.Committed }

func (r response) Status() int {
	if r.Committed {
		return r.Response.Status
	}
	return 0
}

// noting validates as before, and gives the very same errors.
type noting struct{ echo.Validator }

func (n noting) Validate(value any) error {
	err := n.Validator.Validate(value)
	if err != nil {
		validation.NoteInvalid(err, value, n.Validator.Validate)
	}
	return err
}
