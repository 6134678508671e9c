package gin_test

import (
	"io"
	"net/http"
	"testing"

	"github.com/gin-gonic/gin"

	"errwire/errwirehttp"
	"twins/twin"
)

func init() { gin.SetMode(gin.ReleaseMode) }

func stream(c *gin.Context) {
	left := 3
	c.Stream(func(io.Writer) bool {
		c.SSEvent("left", left)
		left--
		return left > 0
	})
}

func TestGinBehindTheMiddlewareOfNetHTTP(t *testing.T) {
	twin.RunHTTP(t, func(s *twin.Service) http.Handler {
		engine := gin.New()
		engine.GET("/stream", stream)
		engine.POST("/bind", func(c *gin.Context) {
			if err := c.BindJSON(new(struct{})); s.WithErrwire {
				errwirehttp.WriteError(c.Writer, c.Request, err)
			}
		})
		if s.WithErrwire {
			return errwirehttp.Middleware(errwirehttp.Options{OnError: s.OnError})(engine)
		}
		return engine
	}, map[string]twin.Case{
		"a stream":                       {Path: "/stream", Stock: 200},
		"an error after BindJSON failed": {Path: "/bind", Body: "{oops", Stock: 400, Reported: "info 400"},
	})
}
