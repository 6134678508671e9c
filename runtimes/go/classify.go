package errwire

import (
	"cmp"
	"context"
	"io/fs"
	"net"
	"net/url"
	"os"
	"reflect"
	"syscall"

	"errwire/internal/wire"
)

// kind is the category of a foreign error, and its own code if it has one.
type kind struct {
	category Category
	code     string
}

var errnoKinds = map[syscall.Errno]kind{
	syscall.ETIMEDOUT:    {Timeout, "ETIMEDOUT"},
	syscall.ECONNREFUSED: {Unavailable, "ECONNREFUSED"},
	syscall.ECONNRESET:   {Unavailable, "ECONNRESET"},
	syscall.ECONNABORTED: {Unavailable, "ECONNABORTED"},
	syscall.EHOSTUNREACH: {Unavailable, "EHOSTUNREACH"},
	syscall.ENETDOWN:     {Unavailable, "ENETDOWN"},
	syscall.ENETUNREACH:  {Unavailable, "ENETUNREACH"},
	syscall.ENETRESET:    {Unavailable, "ENETRESET"},
	syscall.EPIPE:        {Unavailable, "EPIPE"},
	syscall.ENOENT:       {FileError, "ENOENT"},
	syscall.EACCES:       {FileError, "EACCES"},
	syscall.EPERM:        {FileError, "EPERM"},
	syscall.EEXIST:       {FileError, "EEXIST"},
	syscall.EISDIR:       {FileError, "EISDIR"},
	syscall.ENOTDIR:      {FileError, "ENOTDIR"},
	syscall.EMFILE:       {FileError, "EMFILE"},
	syscall.ENOSPC:       {FileError, "ENOSPC"},
	syscall.EROFS:        {FileError, "EROFS"},
	syscall.EBUSY:        {FileError, "EBUSY"},
	syscall.EBADF:        {FileError, "EBADF"},
	syscall.ELOOP:        {FileError, "ELOOP"},
	syscall.EIO:          {FileError, "EIO"},
	syscall.ENAMETOOLONG: {FileError, "ENAMETOOLONG"},
}

// classify states a foreign error as an internal one. It is not ok where the error's text cannot be read.
func classify(err error) (e *ApplicationError, ok bool) {
	left := wire.MaxErrors
	found := kindOf(err, &left)
	text, ok := ownText(err)
	e = ofCategory(found.category)
	e.Code, e.Message = cmp.Or(found.code, e.Code), cmp.Or(text, e.Message)
	e.Causes, _ = causesOf(err)
	e.Visibility, e.Context = "internal", plainFields(err, e)
	if err != nil {
		e.Type = reflect.TypeOf(err).String()
	}
	if !isNil(err) {
		e.sources = []error{err}
	}
	return e, ok
}

// ownCode is the code of a foreign error that has the method Code() string.
func ownCode(err error) (code string) {
	if named, ok := err.(interface{ Code() string }); ok {
		defer func() { _ = recover() }()
		return named.Code()
	}
	return ""
}

func kindOf(err error, left *int) kind {
	own := kind{ownCategory(err), ownCode(err)}
	if errno, ok := err.(syscall.Errno); ok {
		return cmp.Or(errnoKinds[errno], kind{category: Unknown})
	}
	if own.code != "" {
		return kind{cmp.Or(own.category, Unknown), own.code}
	}
	// The *net.OpError of a dial says what failed, and its causes say why.
	inner := inheritedKind(err, left)
	if own.category == "" || inner.category == Cancelled || inner.category == Timeout {
		return inner
	}
	return kind{own.category, inner.code}
}

// inheritedKind is that of the first cause, where all causes are foreign and of one category.
func inheritedKind(err error, left *int) kind {
	unknown := kind{category: Unknown}
	causes, group := causesOf(err)
	if group || *left < 0 {
		return unknown
	}
	causes = flatten(causes)
	*left -= len(causes)
	first := unknown
	for i, cause := range causes {
		if coded(cause) != nil {
			return unknown
		}
		if found := kindOf(cause, left); i == 0 {
			first = found
		} else if found.category != first.category {
			return unknown
		}
	}
	return first
}

// ownCategory is empty where the error says nothing by itself.
func ownCategory(err error) (category Category) {
	defer func() { _ = recover() }()
	is := func(target error) bool {
		matcher, ok := err.(interface{ Is(error) bool })
		return err == target || ok && matcher.Is(target)
	}
	if is(context.Canceled) {
		return Cancelled
	}
	if timed, ok := err.(interface{ Timeout() bool }); ok && timed.Timeout() || is(context.DeadlineExceeded) {
		return Timeout
	}
	switch err := err.(type) {
	case *net.OpError:
		if !isMistake(err) {
			return Unavailable
		}
	case *net.DNSError:
		return Unavailable
	case *fs.PathError, *os.LinkError:
		return FileError
	case *url.Error:
		if err.Op != "parse" && wasCutOff(err.Err) {
			return Unavailable
		}
	}
	if is(fs.ErrNotExist) || is(fs.ErrExist) || is(fs.ErrPermission) {
		return FileError
	}
	return ""
}
