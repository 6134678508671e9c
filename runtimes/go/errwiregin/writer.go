package errwiregin

import (
	"bufio"
	"io"
	"maps"
	"net"
	"net/http"

	"github.com/gin-gonic/gin"
)

// writer holds back a response that has no body yet. AbortWithError and BindJSON send their status at once, and
// compressing middleware ends with an empty write, so that nothing could be answered after them. To the service, the
// response has started all the same.
type writer struct {
	gin.ResponseWriter
	// watched leads to the same writer, by way of the boundary.
	watched http.ResponseWriter
	// held is the header as it would have been sent.
	held http.Header
	// stated is whether the service chose a status, and forced whether it also had that sent.
	stated, forced, sent bool
}

func (w *writer) hold() {
	if !w.Written() {
		w.held = w.Header().Clone()
	}
}

// release starts the response. Gin's own writer waits for the body, unless now is set.
func (w *writer) release(now bool) {
	if w.sent {
		return
	}
	if w.held != nil {
		// What was set since then can still be a trailer.
		defer maps.Copy(w.Header(), w.Header().Clone())
		w.restoreHeader()
		now = true
	}
	w.sent = true
	if w.watched.WriteHeader(w.Status()); now {
		w.ResponseWriter.WriteHeaderNow()
	}
}

// settle ends the holding: what is held is sent if it stays, and else makes way for an answer.
func (w *writer) settle(stays bool) {
	if w.held != nil && stays {
		w.release(true)
	} else if w.held != nil {
		w.restoreHeader()
	}
}

func (w *writer) restoreHeader() {
	clear(w.Header())
	maps.Copy(w.Header(), w.held)
	w.held = nil
}

func (w *writer) Written() bool { return w.held != nil || w.ResponseWriter.Written() }

func (w *writer) WriteHeader(status int) {
	if w.held == nil {
		w.stated = w.stated || status > 0
		w.ResponseWriter.WriteHeader(status)
	}
}

func (w *writer) WriteHeaderNow() {
	w.forced = true
	w.hold()
}

func (w *writer) Write(data []byte) (int, error) {
	if len(data) == 0 && !w.sent {
		w.hold()
		return 0, nil
	}
	w.release(false)
	return w.watched.Write(data)
}

func (w *writer) WriteString(text string) (int, error) {
	if text == "" {
		return w.Write(nil)
	}
	w.release(false)
	return io.WriteString(w.watched, text)
}

func (w *writer) Flush() {
	w.release(false)
	w.ResponseWriter.Flush()
}

func (w *writer) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	w.settle(true)
	connection, buffer, err := http.NewResponseController(w.watched).Hijack()
	w.sent = w.sent || err == nil
	return connection, buffer, err
}

// Unwrap is for http.ResponseController.
func (w *writer) Unwrap() http.ResponseWriter { return w.ResponseWriter }
