package errwireecho_test

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/go-playground/validator/v10"
	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"errwire"
	"errwire/errwireecho"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/scenarios"
)

type structs struct{ rules *validator.Validate }

func (s structs) Validate(value any) error { return s.rules.Struct(value) }

func echoOf(options errwirehttp.Options, handle echo.HandlerFunc) *echo.Echo {
	e := echo.New()
	errwireecho.Install(e, options)
	e.Validator = structs{validator.New()}
	e.Any("/orders", handle)
	return e
}

func TestTheSharedScenarios(t *testing.T) {
	for name, fail := range map[string]func(echo.Context, error) error{
		"returned":               func(_ echo.Context, err error) error { return err },
		"c.Error, then returned": func(c echo.Context, err error) error { c.Error(err); return err },
		"WriteError": func(c echo.Context, err error) error {
			errwirehttp.WriteError(c.Response(), c.Request(), err)
			return nil
		},
	} {
		t.Run(name, func(t *testing.T) {
			scenarios.OverHTTP(t, func(options errwirehttp.Options, handle func(*http.Request) error) http.Handler {
				return echoOf(options, func(c echo.Context) error { return fail(c, handle(c.Request())) })
			})
		})
	}
}

type order struct {
	Items []struct {
		SKU string `json:"sku" validate:"min=9"`
	} `json:"items" validate:"dive"`
}

var (
	errPrivate = errors.New(scenarios.Private)
	errTheirs  = errwire.Decode([]byte(`{"category":"Conflict","message":"PRIVATE"}`))
)

func bind(c echo.Context) error {
	var o order
	if err := c.Bind(&o); err != nil {
		return err
	}
	return c.Validate(&o)
}

func TestEchosOwnWaysToFail(t *testing.T) {
	const invalid = `{"items":[{"sku":"PRIVATE"}]}`
	const violations = `{"status":400,"violations":[{"field":"items[0].sku","code":"min","description":"Must satisfy min=9."}]}`
	returning := func(err error) echo.HandlerFunc { return func(echo.Context) error { return err } }
	for name, c := range map[string]struct {
		handle             echo.HandlerFunc
		body, want, report string
	}{
		"Validate":                {bind, invalid, violations, "info 400"},
		"Validate, as a message":  {func(c echo.Context) error { return echo.NewHTTPError(400, bind(c)) }, invalid, violations, "info 400"},
		"Validate, as a 500":      {func(c echo.Context) error { return echo.ErrInternalServerError.WithInternal(bind(c)) }, invalid, `{"violations":null}`, "error 500"},
		"a wrong type":            {bind, `{"items":"PRIVATE"}`, `{"violations":[{"field":"items","code":"type","description":"Has the wrong type."}]}`, "info 400"},
		"malformed JSON":          {bind, "{", `{"code":"BAD_REQUEST"}`, "info 400"},
		"a parameter's type":      {func(c echo.Context) error { return echo.QueryParamsBinder(c).Int("limit", new(int)).BindError() }, "", `{"violations":[{"field":"limit","code":"type","description":"Has the wrong type."}]}`, "info 400"},
		"a missing parameter":     {func(c echo.Context) error { return echo.QueryParamsBinder(c).MustInt("page", new(int)).BindError() }, "", `{"violations":[{"field":"page","code":"required","description":"Is required."}]}`, "info 400"},
		"an HTTPError":            {returning(echo.NewHTTPError(410, scenarios.Private)), "", `{"status":410}`, "info 410"},
		"a wrapped one":           {returning(fmt.Errorf("load: %w", echo.ErrForbidden.WithInternal(errPrivate))), "", `{"status":403}`, "info 403"},
		"one inside another":      {returning(echo.ErrBadRequest.WithInternal(echo.ErrStatusRequestEntityTooLarge)), "", `{"status":413}`, "info 413"},
		"a declared error in one": {returning(echo.ErrInternalServerError.WithInternal(errwire.NotFound)), "", `{"status":404}`, "info 404"},
		"a dependency's in one":   {returning(echo.ErrNotFound.WithInternal(errTheirs)), "", `{"status":404}`, "info 404"},
		"a render that fails":     {func(c echo.Context) error { return c.JSON(400, make(chan int)) }, "", `{"status":500}`, "error 500"},
		"WriteError of Echo's 404": {func(c echo.Context) error {
			errwirehttp.WriteError(c.Response(), c.Request(), echo.ErrNotFound)
			return nil
		}, "", `{"status":404}`, "info 404"},
	} {
		t.Run(name, func(t *testing.T) {
			reports := scenarios.NewReports()
			_, body := scenarios.Ask(t, echoOf(errwirehttp.Options{OnError: reports.OnError}, c.handle), "POST /orders?limit=PRIVATE", c.body)
			check.Members(t, body, c.want)
			check.Equal(t, reports.Taken(), []string{c.report})
		})
	}
}

func TestExposeShowsTheMessageAndNotTheInternalError(t *testing.T) {
	e := echoOf(errwirehttp.Options{Expose: true}, func(echo.Context) error { return echo.NewHTTPError(409, "Taken.").SetInternal(errPrivate) })
	_, body := scenarios.Ask(t, e, "GET /orders", "")
	check.Members(t, body, `{"message":"Taken."}`)
}

func TestExposeShowsNoTextOfAMessageThatEchoWritesAsJSON(t *testing.T) {
	message := errwire.New(errwire.Conflict, "Taken.", errwire.WithCause(errPrivate))
	e := echoOf(errwirehttp.Options{Expose: true}, func(echo.Context) error { return echo.NewHTTPError(409, message) })
	_, body := scenarios.Ask(t, e, "GET /orders", "")
	check.Members(t, body, `{"status":409}`)
	check.Lacks(t, string(body), scenarios.Private)
}

func TestAFailureInFrontOfTheRouterIsAnswered(t *testing.T) {
	reports := scenarios.NewReports()
	e := echoOf(errwirehttp.Options{OnError: reports.OnError}, bind)
	e.Pre(middleware.BodyLimit("1B"))
	_, body := scenarios.Ask(t, e, "POST /orders", "{}")
	check.Members(t, body, `{"status":413,"correlation_id":"req-1"}`)
	check.Equal(t, reports.Taken(), []string{"info 413"})
}

func TestAPanicInMidStreamAbortsIt(t *testing.T) {
	reports := scenarios.NewReports()
	server := httptest.NewServer(echoOf(errwirehttp.Options{OnError: reports.OnError}, func(c echo.Context) error {
		c.String(200, "half")
		c.Response().Flush()
		panic(errPrivate)
	}))
	response, err := server.Client().Get(server.URL + "/orders")
	check.OK(t, err)
	_, err = io.ReadAll(response.Body)
	response.Body.Close()
	server.Close()
	check.Is(t, err, io.ErrUnexpectedEOF)
	check.Equal(t, reports.Taken(), []string{"error 200"})
}
