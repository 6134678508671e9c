// Package twin runs one service twice, with errwire and without, and compares all that can be seen of the two.
// It uses only what release 1 had, so that the same tests can show where that release did harm.
package twin

import (
	"encoding/json"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"
)

// Lines are headers or metadata, by names in lower case.
type Lines map[string][]string

// LinesOf joins headers, trailers or metadata.
func LinesOf(parts ...http.Header) Lines {
	lines := Lines{}
	for _, part := range parts {
		for name, values := range part {
			lines[strings.ToLower(name)] = append(lines[strings.ToLower(name)], values...)
		}
	}
	return lines
}

// ForgetAllowed takes from both twins the differences that are allowed for "http" or "rpc". What is left must be equal.
func ForgetAllowed(t *testing.T, transport string, stock, ours Lines, failed bool) {
	var all map[string]map[string][]string
	text, err := os.ReadFile("../../differences.json")
	OK(t, err)
	OK(t, json.Unmarshal(text, &all))
	allowed := all[transport]

	forget := func(name string) {
		delete(stock, name)
		delete(ours, name)
	}
	// The clock moves between two requests.
	forget("date")
	for _, name := range allowed["any_answer"] {
		if stock[name] == nil {
			forget(name)
		}
	}
	if !failed {
		return
	}
	for _, name := range allowed["failed_answer"] {
		lost := slices.ContainsFunc(items(stock[name]), func(item string) bool { return !slices.Contains(items(ours[name]), item) })
		if !lost || !slices.Contains(allowed["only_added"], name) {
			forget(name)
		}
	}
}

func items(lines []string) (all []string) {
	for _, line := range lines {
		all = append(all, strings.Split(line, ", ")...)
	}
	return all
}
