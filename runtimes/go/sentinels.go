package errwire

import (
	"context"
	"io"
	"reflect"
	"syscall"
)

// sentinelTexts name the standard library's sentinels. Going by text spares every program the import of database/sql.
// A program's own sentinels are not matched so, since a dependency may well have another with the same words.
var sentinelTexts = map[string]bool{
	"context canceled": true, "context deadline exceeded": true, "unsupported operation": true,
	"EOF": true, "unexpected EOF": true, "io: read/write on closed pipe": true,
	"i/o timeout": true, "use of closed network connection": true,
	"file does not exist": true, "file already exists": true, "permission denied": true, "file already closed": true,
	"sql: no rows in result set": true, "sql: connection is already closed": true,
	"sql: transaction has already been committed or rolled back": true,
}

// sentinelTypes match a sentinel by their Is method, and do not hold it as a cause.
var sentinelTypes = map[string]error{
	"net.canceledError":  context.Canceled,
	"*net.timeoutError":  context.DeadlineExceeded,
	"*http.timeoutError": context.DeadlineExceeded,
}

var errnoByCode = func() map[string]syscall.Errno {
	errnos := make(map[string]syscall.Errno, len(errnoKinds))
	for errno, known := range errnoKinds {
		errnos[known.code] = errno
	}
	return errnos
}()

// wasSentinel reports whether a restored error was foreign, and matched the target where it was raised.
func wasSentinel(e *ApplicationError, target error) bool {
	if e.Domain != "" || e.Visibility != "internal" || target == nil || e.endsStream && target == io.EOF {
		return false
	}
	// Node.js and Python give the same codes.
	if errno, ok := errnoByCode[e.Code]; ok && (target == errno || errno.Is(target)) {
		return true
	}
	if target == sentinelTypes[e.Type] {
		return true
	}
	if !sentinelTexts[e.Message] || reflect.TypeOf(target).String() != e.Type {
		return false
	}
	text, _ := textOf(target)
	return text == e.Message
}

func endsStream(fresh error) {
	if e := coded(fresh); e != nil {
		e.endsStream = true
		for _, cause := range e.Causes {
			endsStream(cause)
		}
	}
}
