package errwire

import (
	"io"
	"net"
	"strings"
)

// isMistake reports whether the connection failed for a reason that no further try can mend.
func isMistake(err *net.OpError) bool {
	switch err.Err.(type) {
	case *net.AddrError, net.InvalidAddrError, net.UnknownNetworkError:
		return true
	}
	// crypto/tls states its alerts so, such as that of a refused certificate.
	return err.Op == "remote error" || err.Op == "local error"
}

// net/http exports no type for these.
var cutOffTexts = []string{
	"http: server closed idle connection",
	"http2: client conn could not be established",
	"http2: client conn is closed",
	"http2: client conn not usable",
	"http2: client connection lost",
	"http2: server sent GOAWAY",
	"http2: Transport received Server's graceful shutdown GOAWAY",
	"stream error: stream ID",
}

// wasCutOff reports whether an HTTP client's error says that the server closed the connection or reset the stream.
func wasCutOff(err error) bool {
	root := RootCause(err)
	text, _ := textOf(root)
	for _, start := range cutOffTexts {
		if strings.HasPrefix(text, start) {
			return true
		}
	}
	return root == io.EOF || root == io.ErrUnexpectedEOF
}
