package errwire

import (
	"slices"
	"strings"

	"errwire/internal/wire"
)

// answerOf gives the coded error that err answers as: itself, or a copy of the one that its uncoded wrappers and
// groups hold. It is nil where there is none.
func answerOf(err error) *ApplicationError {
	left := wire.MaxErrors
	return search(err, &left)
}

func search(err error, left *int) *ApplicationError {
	if e := coded(err); e != nil {
		return e
	}
	if *left <= 0 {
		return nil
	}
	causes, group := causesOf(err)
	if len(causes) == 0 || ownCode(err) != "" {
		return nil
	}
	*left--
	causes = causes[:min(len(causes), wire.MaxErrors)]
	var inner *ApplicationError
	found, place := 0, 0
	for i, cause := range causes {
		if answer := search(cause, left); answer != nil {
			inner, place = answer, i
			found++
		}
	}
	if found != 1 {
		return nil
	}

	operation, _ := ownText(err)
	if !group {
		repeated, _ := textOf(causes[0])
		if operation == repeated {
			operation = ""
		}
		operation = strings.TrimSuffix(operation, ": "+repeated)
	}
	answer := *inner
	answer.Operations = prepend(operation, inner.Operations)
	answer.Causes = slices.Concat(inner.Causes, causes[:place], causes[place+1:])
	answer.sources = []error{err}
	return &answer
}

func prepend(operation string, operations []string) []string {
	if operation == "" {
		return operations
	}
	return append([]string{operation}, operations...)
}
