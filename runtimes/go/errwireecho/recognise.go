package errwireecho

import (
	"encoding/json"
	"net/http"

	"github.com/labstack/echo/v4"

	"errwire"
	"errwire/errwireboundary"
	"errwire/internal/boundary"
	"errwire/internal/validation"
)

// httpErrorOf gives the error whose status Echo would send, or nil.
func httpErrorOf(err error) (found *echo.HTTPError) {
	boundary.Holds(err, func(err error) bool {
		switch err := err.(type) {
		case *echo.HTTPError:
			found = err
		case *echo.BindingError:
			found = err.HTTPError
		}
		return found != nil
	})
	if found != nil {
		if inner, _ := found.Internal.(*echo.HTTPError); inner != nil {
			return inner
		}
	}
	return found
}

func recognise(_ *http.Request, err error) error {
	if _, own := err.(*errwireboundary.StatusError); own {
		return err
	}
	stated := &errwireboundary.StatusError{Err: err}
	if failed := httpErrorOf(err); failed != nil {
		stated.Status = failed.Code
		switch message := failed.Message.(type) {
		case string:
			stated.Text = message
		case json.Marshaler:
			// Echo shows its JSON, which for an errwire error leaves out what its text holds.
		case error:
			stated.Text = message.Error()
			// NewHTTPError(400, err) is the usual way to refuse what c.Validate gave.
			stated.Violations = validation.Violations(message, failed.Code)
		}
	}
	if stated.Violations == nil {
		stated.Violations = validation.Violations(err, stated.Status)
	}
	if unbound, ok := boundary.Find[*echo.BindingError](err); ok && stated.Status < 500 {
		violation := validation.WrongType(unbound.Field)
		if len(unbound.Values) == 0 || unbound.Values[0] == "" {
			violation = validation.Missing(unbound.Field)
		}
		stated.Violations = []errwire.Violation{violation}
	}
	if stated.Status == 0 && stated.Violations == nil {
		return err
	}
	return stated
}
