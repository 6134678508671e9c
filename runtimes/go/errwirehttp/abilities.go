package errwirehttp

// The optional methods of a ResponseWriter. Handlers choose what to do by which of them it has.

import (
	"bufio"
	"io"
	"net"
	"net/http"

	"errwire/internal/boundary"
)

// closeNotifying is http.CloseNotifier, which is deprecated, and which Gin's streams still need.
type closeNotifying interface{ CloseNotify() <-chan bool }

func abilitiesOf(w http.ResponseWriter) int {
	return bitIf[closeNotifying](w, closeNotifierBit) | bitIf[io.ReaderFrom](w, readerFromBit) | bitIf[http.Pusher](w, pusherBit) |
		controlledAbilities(w)
}

// controlledAbilities are those that http.ResponseController also finds behind Unwrap, where it would pass the watcher by.
func controlledAbilities(w http.ResponseWriter) int {
	bits := bitIf[http.Flusher](w, flusherBit) | bitIf[http.Hijacker](w, hijackerBit)
	if wrapper, ok := w.(interface{ Unwrap() http.ResponseWriter }); ok {
		bits |= controlledAbilities(wrapper.Unwrap())
	}
	return bits
}

func bitIf[Ability any](w http.ResponseWriter, bit int) int {
	if _, able := w.(Ability); able {
		return bit
	}
	return 0
}

type flusher struct{ w *watcher }

func (f flusher) Flush() { _ = f.w.FlushError() }

type hijacker struct{ w *watcher }

func (h hijacker) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	connection, buffer, err := http.NewResponseController(h.w.ResponseWriter).Hijack()
	if err == nil {
		// A reverse proxy goes on to add its backend's headers to these, and writes them where no watcher sees it.
		if header := h.w.Header(); h.w.status.Load() == 0 && header.Get(boundary.RequestID) == h.w.id {
			header.Del(boundary.RequestID)
		}
		h.w.hijacked.Store(true)
		h.w.start(http.StatusSwitchingProtocols)
	}
	return connection, buffer, err
}

type closeNotifier struct{ w *watcher }

func (c closeNotifier) CloseNotify() <-chan bool {
	return c.w.ResponseWriter.(closeNotifying).CloseNotify()
}

type readerFrom struct{ w *watcher }

// ReadFrom keeps sendfile within reach. A source that fails before its first byte has started nothing.
func (r readerFrom) ReadFrom(source io.Reader) (int64, error) {
	r.w.nameID()
	size, err := r.w.ResponseWriter.(io.ReaderFrom).ReadFrom(source)
	if size > 0 {
		r.w.start(http.StatusOK)
		r.w.written.Add(size)
	}
	return size, err
}

type pusher struct{ w *watcher }

func (p pusher) Push(target string, options *http.PushOptions) error {
	return p.w.ResponseWriter.(http.Pusher).Push(target, options)
}
