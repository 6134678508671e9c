package errwirehttp

import (
	"errors"
	"io"
	"net/http"
	"reflect"
	"strconv"
	"sync/atomic"

	"errwire/internal/boundary"
)

// watcher notes when a response starts, after which it can no longer become an error.
type watcher struct {
	http.ResponseWriter
	// status is 0 until then. Under http.TimeoutHandler, two goroutines ask.
	status atomic.Int32
	// length is the Content-Length that was sent, or -1.
	length, written atomic.Int64
	hijacked        atomic.Bool
	// encoding is the Content-Encoding that compressing middleware had set before the handler ran.
	encoding []string
	// id and request are set where this is the writer of a boundary.
	id      string
	request *http.Request
}

// watch gives the writer's watcher, and a stand-in for handlers that can do just what the writer can.
func watch(w http.ResponseWriter) (*watcher, http.ResponseWriter) {
	if standIn, ok := w.(interface{ watching() *watcher }); ok {
		return standIn.watching(), w
	}
	watched := &watcher{ResponseWriter: w, encoding: w.Header()["Content-Encoding"]}
	// Gin's writer and its like know what happened before this watcher came.
	if known, ok := w.(interface {
		Written() bool
		Status() int
	}); ok && known.Written() {
		watched.start(known.Status())
		watched.length.Store(-1)
	}
	return watched, withAbilities(watched, abilitiesOf(w))
}

func (w *watcher) watching() *watcher { return w }

// nameID leaves the response one X-Request-Id: the service's own or a proxied backend's, or else the request's.
func (w *watcher) nameID() {
	if w.id == "" || w.status.Load() != 0 {
		return
	}
	header := w.Header()
	if lines := header[boundary.RequestID]; len(lines) != 1 {
		if lines = boundary.OtherIDs(lines, w.id); len(lines) == 0 {
			lines = []string{w.id}
		}
		header[boundary.RequestID] = lines
	}
}

func (w *watcher) start(status int) {
	if w.status.Load() != 0 {
		return
	}
	length := int64(-1)
	if stated := w.Header()["Content-Length"]; len(stated) > 0 && stated[0] != "" {
		length, _ = strconv.ParseInt(stated[0], 10, 64)
	}
	w.length.Store(length)
	w.status.Store(int32(status))
}

// isFinished reports whether the client may keep a response that has started. Only a success promises a whole body
// without stating its length.
func (w *watcher) isFinished(method string) bool {
	status, length := w.status.Load(), w.length.Load()
	if w.hijacked.Load() || method == http.MethodHead || status == http.StatusNoContent || status == http.StatusNotModified {
		return true
	}
	return length < 0 && status >= 300 || length >= 0 && w.written.Load() >= length
}

var limitedBody = reflect.TypeOf(http.MaxBytesReader(nil, nil, 0))

func (w *watcher) WriteHeader(status int) {
	w.nameID()
	if status == http.StatusRequestEntityTooLarge && w.request != nil && reflect.TypeOf(w.request.Body) == limitedBody {
		closeAfterAnswer(w.ResponseWriter)
	}
	w.ResponseWriter.WriteHeader(status)
	if status >= 200 || status == http.StatusSwitchingProtocols {
		w.start(status)
	}
}

func (w *watcher) Write(data []byte) (int, error) {
	w.nameID()
	return w.wrote(w.ResponseWriter.Write(data))
}

func (w *watcher) WriteString(text string) (int, error) {
	w.nameID()
	return w.wrote(io.WriteString(w.ResponseWriter, text))
}

func (w *watcher) wrote(size int, err error) (int, error) {
	w.start(http.StatusOK)
	w.written.Add(int64(size))
	return size, err
}

// FlushError is for http.ResponseController.
func (w *watcher) FlushError() error {
	w.nameID()
	err := http.NewResponseController(w.ResponseWriter).Flush()
	if !errors.Is(err, http.ErrNotSupported) {
		w.start(http.StatusOK)
	}
	return err
}

// Unwrap is for http.ResponseController.
func (w *watcher) Unwrap() http.ResponseWriter {
	return w.ResponseWriter
}
