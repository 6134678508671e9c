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
	var answers []*ApplicationError
	place := 0
	for i, cause := range causes {
		if answer := search(cause, left); answer != nil {
			if answers = append(answers, answer); len(answers) == 1 {
				place = i
			}
		}
	}
	if len(answers) != 1 && (len(answers) < len(causes) || !agree(answers)) {
		return nil
	}
	inner := answers[0]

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
	answer.Violations = joinViolations(inner, answers[1:])
	answer.sources = []error{err}
	return &answer
}

func agree(answers []*ApplicationError) bool {
	return !slices.ContainsFunc(answers, func(e *ApplicationError) bool {
		return e.Domain != answers[0].Domain || e.Code != answers[0].Code
	})
}

// joinViolations leaves out those that would reach the public only by travelling with the first.
func joinViolations(first *ApplicationError, others []*ApplicationError) []Violation {
	joined := slices.Clip(first.Violations)
	for _, e := range others {
		// Groups that share their members multiply them, and no description has room for more.
		if (first.Remote || !e.Remote) && (isInternal(first) || !isInternal(e)) && len(joined) < wire.MaxBytes {
			joined = append(joined, e.Violations...)
		}
	}
	return slices.Clip(joined)
}

func prepend(operation string, operations []string) []string {
	if operation == "" {
		return operations
	}
	return append([]string{operation}, operations...)
}
