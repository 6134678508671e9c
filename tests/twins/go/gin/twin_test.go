package gin_test

import (
	"errors"
	"io"
	"net/http"
	"testing"

	sentryhttp "github.com/getsentry/sentry-go/http"
	"github.com/gin-contrib/gzip"
	"github.com/gin-gonic/gin"
	"github.com/rs/cors"

	"errwire/errwiregin"
	"errwire/errwirehttp"
	"twins/twin"
)

var errPrivate = errors.New(twin.Private)

type order struct {
	SKU string `json:"sku" binding:"required"`
}

func track(c *gin.Context) {
	next := http.HandlerFunc(func(http.ResponseWriter, *http.Request) { c.Next() })
	sentryhttp.New(sentryhttp.Options{Repanic: true}).Handle(next).ServeHTTP(c.Writer, c.Request)
}

func shop(s *twin.Service) http.Handler {
	engine := gin.New()
	engine.HandleMethodNotAllowed = true
	engine.Use(func(c *gin.Context) {
		c.Next()
		s.Note("the logger sees", c.FullPath(), c.Errors.Errors())
	}, gin.RecoveryWithWriter(io.Discard))
	if s.WithErrwire {
		engine.Use(errwiregin.Middleware(errwirehttp.Options{OnError: s.OnError}))
	}
	engine.Use(track, func(c *gin.Context) {
		if cors.AllowAll().HandlerFunc(c.Writer, c.Request); c.Request.Method == "OPTIONS" {
			c.AbortWithStatus(204)
		}
	})
	mount := func(route twin.Route) gin.HandlerFunc {
		return func(c *gin.Context) {
			if err := route(c.Writer, c.Request); errors.As(err, new(twin.Late)) {
				c.Error(err)
			} else if err != nil {
				c.AbortWithError(500, err)
			}
		}
	}
	for name, route := range s.Routes() {
		engine.Any("/"+name+"/:way", mount(route))
	}
	engine.GET("/zipped/:way", gzip.Gzip(gzip.BestSpeed), mount(s.Routes()["fail"]))
	engine.GET("/private", gin.BasicAuth(gin.Accounts{"ann": "secret"}), mount(s.Routes()["fail"]))
	engine.GET("/events", stream)
	engine.GET("/moved", func(c *gin.Context) { c.Redirect(301, "/events") })
	engine.POST("/bind", func(c *gin.Context) { s.Note(c.BindJSON(new(order)), c.Writer.Written(), c.Writer.Status()) })
	engine.POST("/own-answer", func(c *gin.Context) {
		if c.BindJSON(new(order)) != nil {
			c.JSON(422, gin.H{"ours": true})
		}
	})
	engine.GET("/noted/body", func(c *gin.Context) { c.Error(errPrivate); c.JSON(200, gin.H{"cached": false}) })
	engine.GET("/noted/status", func(c *gin.Context) { c.Error(errPrivate); c.Status(204) })
	engine.GET("/noted/envelope", func(c *gin.Context) { c.Error(errPrivate); c.AbortWithStatusJSON(200, gin.H{"code": 7}) })
	engine.GET("/refused", func(c *gin.Context) { c.AbortWithStatus(401); twin.Crash() })
	return engine
}

func TestGin(t *testing.T) {
	twin.RunHTTP(t, shop, twin.ShopCases, map[string]twin.Case{
		// The stock service states 500 for every error, and errwire leaves that to a foreign one.
		"a time-out of the service's own":      {Path: "/fail/timeout", Stock: 500, Answered: 500},
		"a login":                              {Path: "/private", Header: []string{"Authorization", "Basic YW5uOnNlY3JldA=="}, Stock: 200},
		"no password":                          {Path: "/private", Stock: 401, Answered: 401},
		"an unknown route":                     {Path: "/nowhere", Stock: 404, Answered: 404},
		"another method":                       {Path: "/bind", Stock: 405, Answered: 405},
		"Gin's stream":                         {Path: "/events", Stock: 200},
		"Gin's redirect":                       {Path: "/moved", Stock: 301},
		"a compressed success":                 {Path: "/zipped/none", Stock: 200},
		"a compressed failure":                 {Path: "/zipped/foreign", Stock: 500, Answered: 500},
		"a body that binds":                    {Path: "/bind", Body: `{"sku":"a"}`, Stock: 200},
		"a body that is not valid":             {Path: "/bind", Body: "{}", Stock: 400, Answered: 400},
		"the service's own answer to that":     {Path: "/own-answer", Body: "{}", Stock: 400, Reported: "info 400"},
		"an error noted beside a success":      {Path: "/noted/body", Stock: 200, Reported: "error 200"},
		"an error noted beside a 204":          {Path: "/noted/status", Stock: 204, Reported: "error 204"},
		"an error in an envelope of 200":       {Path: "/noted/envelope", Stock: 200, Reported: "error 200"},
		"a crash after a status has been sent": {Path: "/refused", Stock: 401, Reported: "error 401", Tracked: twin.Crashed},
		// The compressor's last write sends 200 before Gin recovers.
		"a compressed crash": {Path: "/zipped/crash", Stock: 200, Answered: 500, Tracked: twin.Crashed},
	})
}
