package echo_test

import (
	"errors"
	"net/http"
	"testing"

	sentryhttp "github.com/getsentry/sentry-go/http"
	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"errwire/errwireecho"
	"errwire/errwirehttp"
	"twins/twin"
)

var errTeapot = errors.New("teapot")

func track(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) (err error) {
		handler := http.HandlerFunc(func(http.ResponseWriter, *http.Request) { err = next(c) })
		sentryhttp.New(sentryhttp.Options{Repanic: true}).Handle(handler).ServeHTTP(c.Response(), c.Request())
		return err
	}
}

func shop(s *twin.Service) http.Handler {
	e := echo.New()
	e.HTTPErrorHandler = func(err error, c echo.Context) {
		if err == errTeapot {
			c.String(418, "short and stout")
		} else if !s.WithErrwire {
			e.DefaultHTTPErrorHandler(err, c)
		}
	}
	if s.WithErrwire {
		errwireecho.Install(e, errwirehttp.Options{OnError: s.OnError})
	} else {
		e.Use(middleware.RecoverWithConfig(middleware.RecoverConfig{DisablePrintStack: true}))
	}
	e.Pre(middleware.MethodOverride(), middleware.Rewrite(map[string]string{"^/old": "/fail/none"}))
	e.Use(track, middleware.CORS(), middleware.Secure(), func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			c.Response().Before(func() { c.Response().Header().Set("Served-By", "north") })
			return next(c)
		}
	})
	mount := func(route twin.Route) echo.HandlerFunc {
		return func(c echo.Context) error { return route(c.Response(), c.Request()) }
	}
	for name, route := range s.Routes() {
		e.Any("/"+name+"/:way", mount(route))
	}
	fail := mount(s.Routes()["fail"])
	e.GET("/zipped/:way", fail, middleware.Gzip())
	e.GET("/logged/:way", fail, middleware.RequestLoggerWithConfig(middleware.RequestLoggerConfig{
		HandleError: true, LogStatus: true, LogError: true,
		LogValuesFunc: func(_ echo.Context, values middleware.RequestLoggerValues) error {
			s.Note(values.Status, values.Error)
			return nil
		},
	}))
	e.GET("/private", fail, middleware.BasicAuth(func(_, password string, _ echo.Context) (bool, error) { return password == "secret", nil }))
	e.PUT("/bind", func(c echo.Context) error { return c.Bind(new(struct{ SKU string })) }, middleware.BodyLimit("20B"))
	e.GET("/teapot", func(echo.Context) error { return errTeapot })
	e.GET("/thrown-redirect", func(c echo.Context) error {
		c.Response().Header().Set("Location", "/login")
		return echo.NewHTTPError(302)
	})
	e.GET("/envelope", func(c echo.Context) error {
		return errors.Join(c.JSON(200, echo.Map{"code": 7}), errors.New(twin.Private))
	})
	return e
}

func TestEcho(t *testing.T) {
	json := []string{"Content-Type", "application/json"}
	twin.RunHTTP(t, shop, twin.ShopCases, map[string]twin.Case{
		"a login":                         {Path: "/private", Header: []string{"Authorization", "Basic YW5uOnNlY3JldA=="}, Stock: 200},
		"no password":                     {Path: "/private", Stock: 401, Answered: 401},
		"an unknown route":                {Path: "/nowhere", Stock: 404, Answered: 404},
		"another method":                  {Path: "/bind", Stock: 405, Answered: 405},
		"a rewritten path":                {Path: "/old", Stock: 200},
		"an overridden method":            {Path: "/bind", Body: "{}", Header: append(json, "X-HTTP-Method-Override", "PUT"), Stock: 200},
		"a malformed body":                {Path: "/bind", Method: "PUT", Body: "{", Header: json, Stock: 400, Answered: 400},
		"a body of another type":          {Path: "/bind", Method: "PUT", Body: "{}", Stock: 415, Answered: 415},
		"a body that is too large":        {Path: "/bind", Method: "PUT", Body: `{"SKU":"12345678901234567890"}`, Header: json, Stock: 413, Answered: 413},
		"a compressed success":            {Path: "/zipped/none", Stock: 200},
		"a compressed failure":            {Path: "/zipped/foreign", Stock: 500, Answered: 500},
		"a compressed crash":              {Path: "/zipped/crash", Stock: 500, Answered: 500, Tracked: twin.Crashed},
		"a logger that handles the error": {Path: "/logged/foreign", Stock: 500, Answered: 500},
		"the service's own error handler": {Path: "/teapot", Stock: 418, Reported: "info 418"},
		"a redirect that is returned":     {Path: "/thrown-redirect", Stock: 302},
		"an error in an envelope of 200":  {Path: "/envelope", Stock: 200, Reported: "error 200"},
	})
}
