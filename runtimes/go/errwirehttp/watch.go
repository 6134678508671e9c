package errwirehttp

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"sync/atomic"
)

// watcher notes when a response starts, after which it can no longer become an error.
type watcher struct {
	http.ResponseWriter
	// status is 0 until then. Under http.TimeoutHandler, two goroutines ask.
	status atomic.Int32
	// encoding is the Content-Encoding that compressing middleware had set before the handler ran.
	encoding []string
}

func watch(w http.ResponseWriter) *watcher {
	if watched, ok := w.(*watcher); ok {
		return watched
	}
	return &watcher{ResponseWriter: w, encoding: w.Header()["Content-Encoding"]}
}

func (w *watcher) start(status int) {
	w.status.CompareAndSwap(0, int32(status))
}

func (w *watcher) WriteHeader(status int) {
	w.ResponseWriter.WriteHeader(status)
	if status >= 200 || status == http.StatusSwitchingProtocols {
		w.start(status)
	}
}

func (w *watcher) Write(data []byte) (int, error) {
	w.start(http.StatusOK)
	return w.ResponseWriter.Write(data)
}

// ReadFrom keeps sendfile within reach. A source that fails before its first byte has started nothing.
func (w *watcher) ReadFrom(source io.Reader) (int64, error) {
	size, err := io.Copy(w.ResponseWriter, source)
	if size > 0 {
		w.start(http.StatusOK)
	}
	return size, err
}

func (w *watcher) Flush() {
	_ = w.FlushError()
}

func (w *watcher) FlushError() error {
	w.start(http.StatusOK)
	return http.NewResponseController(w.ResponseWriter).Flush()
}

func (w *watcher) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	connection, buffer, err := http.NewResponseController(w.ResponseWriter).Hijack()
	if err == nil {
		w.start(http.StatusSwitchingProtocols)
	}
	return connection, buffer, err
}

// Unwrap is for http.ResponseController.
func (w *watcher) Unwrap() http.ResponseWriter {
	return w.ResponseWriter
}
