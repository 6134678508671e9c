package errwiregin_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"runtime"
	"testing"

	"github.com/gin-gonic/gin"
	"github.com/go-playground/validator/v10"

	"errwire"
	"errwire/errwiregin"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/scenarios"
)

func init() { gin.SetMode(gin.ReleaseMode) }

func engineOf(options errwirehttp.Options, handlers ...gin.HandlerFunc) *gin.Engine {
	engine := gin.New()
	engine.Use(errwiregin.Middleware(options))
	engine.Any("/orders", handlers...)
	return engine
}

func TestTheSharedScenarios(t *testing.T) {
	for name, fail := range map[string]func(*gin.Context, error){
		"Error":          func(c *gin.Context, err error) { c.Error(err) },
		"WriteError":     func(c *gin.Context, err error) { errwirehttp.WriteError(c.Writer, c.Request, err) },
		"Error and both": func(c *gin.Context, err error) { errwirehttp.WriteError(c.Writer, c.Request, c.Error(err).Err) },
	} {
		t.Run(name, func(t *testing.T) {
			scenarios.OverHTTP(t, func(options errwirehttp.Options, handle func(*http.Request) error) http.Handler {
				return engineOf(options, func(c *gin.Context) { fail(c, handle(c.Request)) })
			})
		})
	}
}

type Paging struct {
	Limit int `form:"limit" binding:"max=10"`
}

type item struct {
	SKU string `json:"sku,omitempty" binding:"min=9"`
}

type order struct {
	Paging
	Items  []*item         `json:"items" binding:"required,dive"`
	Labels map[string]item `json:"labels" binding:"dive"`
}

var (
	errPrivate = errors.New(scenarios.Private)
	errTheirs  = errwire.Decode([]byte(`{"category":"Conflict","message":"PRIVATE"}`))
)

func TestGinsOwnWaysToFail(t *testing.T) {
	const invalid = `{"Limit":11,"items":[{"sku":"PRIVATE"}],"labels":{"a.b":{}}}`
	const violations = `{"status":400,"code":"VALIDATION_FAILED","violations":[{"field":"limit","code":"max","description":"Must satisfy max=10."},
		{"field":"items[0].sku","code":"min","description":"Must satisfy min=9."},{"field":"labels[a.b].sku","code":"min","description":"Must satisfy min=9."}]}`
	bind := func(c *gin.Context) { c.BindJSON(new(order)) }
	bindKept := func(c *gin.Context) { c.Error(fmt.Errorf("bind: %w", c.ShouldBindBodyWithJSON(new(order)))) }
	for name, c := range map[string]struct {
		handle             gin.HandlerFunc
		body, want, report string
	}{
		"BindJSON": {bind, invalid, violations, "info 400"},
		"ShouldBindJSON and Error": {func(c *gin.Context) {
			// The service's own assertion still holds.
			c.Error(c.ShouldBindJSON(new(order)).(validator.ValidationErrors))
			runtime.GC()
		}, invalid, violations, "info 400"},
		"ShouldBindJSON and WriteError":    {func(c *gin.Context) { errwirehttp.WriteError(c.Writer, c.Request, c.ShouldBindJSON(new(order))) }, invalid, violations, "info 400"},
		"a stated 422":                     {func(c *gin.Context) { c.AbortWithError(422, c.ShouldBindJSON(new(order))) }, "{}", `{"status":422,"violations":[{"field":"items","code":"required","description":"Is required."}]}`, "info 422"},
		"a list":                           {func(c *gin.Context) { c.BindJSON(new([]item)) }, `[{"sku":"123456789"},{}]`, `{"violations":[{"field":"[1].sku","code":"min","description":"Must satisfy min=9."}]}`, "info 400"},
		"a struct without a name":          {func(c *gin.Context) { c.BindJSON(new(struct{ First item })) }, `{}`, `{"violations":[{"field":"First.sku","code":"min","description":"Must satisfy min=9."}]}`, "info 400"},
		"a wrong type":                     {bind, `{"items":"PRIVATE"}`, `{"violations":[{"field":"items","code":"type","description":"Has the wrong type."}]}`, "info 400"},
		"malformed JSON":                   {bind, "{PRIVATE", `{"code":"BAD_REQUEST"}`, "info 400"},
		"an empty body":                    {func(c *gin.Context) { c.Error(c.ShouldBind(new(order))) }, "", `{"status":400}`, "info 400"},
		"an unknown end of input":          {func(c *gin.Context) { c.Error(io.EOF) }, "", `{"status":500}`, "error 500"},
		"ShouldBindJSON of malformed JSON": {func(c *gin.Context) { errwirehttp.WriteError(c.Writer, c.Request, c.ShouldBindJSON(new(order))) }, "{x", `{"status":400}`, "info 400"},
		"a body that is kept":              {func(c *gin.Context) { c.Error(c.ShouldBindBodyWithJSON(new(order))) }, "{x", `{"status":400}`, "info 400"},
		"a kept body that is empty":        {bindKept, "", `{"status":400}`, "info 400"},
		"a kept body that ends early":      {bindKept, `{"items":`, `{"status":400}`, "info 400"},
		"an end of input after a kept body": {func(c *gin.Context) {
			check.OK(t, c.ShouldBindBodyWithJSON(new(order)))
			c.Error(io.ErrUnexpectedEOF)
		}, `{"items":[]}`, `{"status":500}`, "error 500"},
		"a path's parameter": {func(c *gin.Context) {
			c.AddParam("ID", "x")
			c.Error(fmt.Errorf("bind: %w", c.ShouldBindUri(new(struct{ ID int }))))
		}, "", `{"status":400}`, "info 400"},
		"a dependency's malformed JSON": {func(c *gin.Context) { c.Error(json.Unmarshal([]byte("{x"), new(order))) }, "", `{"status":500}`, "error 500"},
		"an error of the type Bind":     {func(c *gin.Context) { c.Error(errPrivate).SetType(gin.ErrorTypeBind) }, "{", `{"status":400}`, "info 400"},
		"a dependency's reply that is not valid": {func(c *gin.Context) {
			c.Error(validator.New().Var("", "required"))
		}, "", `{"status":500,"violations":null}`, "error 500"},
		"AbortWithError":          {func(c *gin.Context) { c.AbortWithError(403, errPrivate) }, "", `{"category":"Forbidden"}`, "info 403"},
		"with a declared error":   {func(c *gin.Context) { c.AbortWithError(500, errwire.NotFound) }, "", `{"status":404}`, "info 404"},
		"with a dependency's":     {func(c *gin.Context) { c.AbortWithError(404, errTheirs) }, "", `{"status":404}`, "info 404"},
		"a status alone":          {func(c *gin.Context) { c.Status(410) }, "", `{"status":410}`, "info 410"},
		"a render that fails":     {func(c *gin.Context) { c.JSON(200, make(chan int)) }, "", `{"status":500}`, "error 500"},
		"a public error, exposed": {func(c *gin.Context) { c.AbortWithError(409, errors.New("Taken.")).SetType(gin.ErrorTypePublic) }, "", `{"message":"Taken."}`, "info 409"},
	} {
		t.Run(name, func(t *testing.T) {
			reports := scenarios.NewReports()
			_, body := scenarios.Ask(t, engineOf(errwirehttp.Options{Expose: true, OnError: reports.OnError}, c.handle), "POST /orders", c.body)
			check.Members(t, body, c.want)
			check.Equal(t, reports.Taken(), []string{c.report})
		})
	}
}

func TestNoHandlerRunsAfterMiddlewareThatPanics(t *testing.T) {
	engine := engineOf(errwirehttp.Options{OnError: scenarios.NewReports().OnError},
		func(*gin.Context) { panic("in authentication") },
		func(*gin.Context) { t.Error("the handler ran") },
	)
	response, _ := scenarios.Ask(t, engine, "GET /orders", "")
	check.Equal(t, response.StatusCode, 500)
}

func TestAPanicInMidStreamAbortsIt(t *testing.T) {
	reports := scenarios.NewReports()
	server := httptest.NewServer(engineOf(errwirehttp.Options{OnError: reports.OnError}, func(c *gin.Context) {
		c.String(200, "half")
		c.Writer.Flush()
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

func TestAGroupsOwnBoundaryAndAnInternalRedirectReportOnce(t *testing.T) {
	outer, inner := scenarios.NewReports(), scenarios.NewReports()
	engine := engineOf(errwirehttp.Options{OnError: outer.OnError},
		errwiregin.Middleware(errwirehttp.Options{OnError: inner.OnError}), func(c *gin.Context) { c.AbortWithError(403, errPrivate) })
	engine.GET("/old", func(c *gin.Context) {
		c.Request.URL.Path = "/orders"
		engine.HandleContext(c)
		c.Abort()
	})
	for _, line := range []string{"GET /orders", "GET /old"} {
		_, body := scenarios.Ask(t, engine, line, "")
		check.Members(t, body, `{"status":403}`)
		check.Equal(t, [][]string{outer.Taken(), inner.Taken()}, [][]string{nil, {"info 403"}})
	}
}
