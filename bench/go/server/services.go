package main

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/gin-gonic/gin"
	"github.com/google/uuid"
	"github.com/labstack/echo/v4"

	"benchmark/bench"
	"errwire/errwireecho"
	"errwire/errwiregin"
	"errwire/errwirehttp"
)

// services holds one service in each framework: with errwire, or with a plain request ID and an error handler of its own.
var services = map[string]func(withErrwire bool) http.Handler{"net/http": onNetHTTP, "Gin": onGin, "Echo": onEcho}

var order = map[string]any{"id": "ord-20260131-0042", "customer": "cus-7781", "items": 3}

func fail() error {
	return bench.NewOrderNotFound(bench.OrderNotFoundDetails{OrderID: "ord-20260131-0042", Customer: "cus-7781", Attempt: 3})
}

// ownAnswer is the status and the body that a service's own handler sends for its error.
func ownAnswer(err error) (int, any) {
	var notFound *bench.OrderNotFoundError
	if !errors.As(err, &notFound) {
		return http.StatusInternalServerError, nil
	}
	return http.StatusNotFound, map[string]any{"code": notFound.Code, "message": notFound.Message, "details": notFound.Details}
}

type idKey struct{}

func withID(w http.ResponseWriter, r *http.Request) *http.Request {
	id := r.Header.Get("X-Request-Id")
	if id == "" {
		id = uuid.NewString()
	}
	w.Header().Set("X-Request-Id", id)
	return r.WithContext(context.WithValue(r.Context(), idKey{}, id))
}

func onNetHTTP(withErrwire bool) http.Handler {
	send := func(w http.ResponseWriter, status int, body any) {
		w.Header().Set("Content-Type", "application/json")
		w.WriteHeader(status)
		json.NewEncoder(w).Encode(body)
	}
	mux := http.NewServeMux()
	mux.HandleFunc("/healthy", func(w http.ResponseWriter, _ *http.Request) { send(w, http.StatusOK, order) })
	if withErrwire {
		mux.Handle("/failing", errwirehttp.HandlerFunc(func(http.ResponseWriter, *http.Request) error { return fail() }))
		return errwirehttp.Middleware(errwirehttp.Options{})(mux)
	}
	mux.HandleFunc("/failing", func(w http.ResponseWriter, _ *http.Request) {
		status, body := ownAnswer(fail())
		send(w, status, body)
	})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { mux.ServeHTTP(w, withID(w, r)) })
}

func onGin(withErrwire bool) http.Handler {
	gin.SetMode(gin.ReleaseMode)
	engine := gin.New()
	if withErrwire {
		engine.Use(errwiregin.Middleware(errwirehttp.Options{}))
	} else {
		engine.Use(func(c *gin.Context) {
			c.Request = withID(c.Writer, c.Request)
			if c.Next(); len(c.Errors) > 0 {
				c.JSON(ownAnswer(c.Errors.Last().Err))
			}
		})
	}
	engine.GET("/healthy", func(c *gin.Context) { c.JSON(http.StatusOK, order) })
	engine.GET("/failing", func(c *gin.Context) { c.Error(fail()) })
	return engine
}

func onEcho(withErrwire bool) http.Handler {
	e := echo.New()
	if withErrwire {
		errwireecho.Install(e, errwirehttp.Options{})
	} else {
		e.HTTPErrorHandler = func(err error, c echo.Context) { c.JSON(ownAnswer(err)) }
		e.Use(func(next echo.HandlerFunc) echo.HandlerFunc {
			return func(c echo.Context) error {
				c.SetRequest(withID(c.Response(), c.Request()))
				return next(c)
			}
		})
	}
	e.GET("/healthy", func(c echo.Context) error { return c.JSON(http.StatusOK, order) })
	e.GET("/failing", func(echo.Context) error { return fail() })
	return e
}
