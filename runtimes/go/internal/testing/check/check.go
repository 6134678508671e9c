// Package check holds the assertions of the runtime's tests, which add no dependency to its module.
package check

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
)

// Equal compares deeply.
func Equal[T any](t testing.TB, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %.2000s, want %.2000s", fmt.Sprint(got), fmt.Sprint(want))
	}
}

// Contains looks for each part.
func Contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in %.2000s", part, text)
		}
	}
}

// Lacks fails on any of the parts.
func Lacks(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(text, part) {
			t.Errorf("%q is in %.2000s", part, text)
		}
	}
}

// Is needs errors.Is to find each target.
func Is(t testing.TB, err error, targets ...error) {
	t.Helper()
	for _, target := range targets {
		if !errors.Is(err, target) {
			t.Errorf("%v does not match %v", err, target)
		}
	}
}

// As gives what errors.As finds, or ends the test.
func As[T error](t testing.TB, err error) (found T) {
	t.Helper()
	if !errors.As(err, &found) {
		t.Fatalf("%v holds no %T", err, found)
	}
	return found
}

// OK ends the test on an error.
func OK(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Members needs a JSON object to have the members of another, with equal values. Null stands for an absent one.
func Members(t testing.TB, got []byte, want string) {
	t.Helper()
	var actual, expected map[string]any
	OK(t, json.Unmarshal(got, &actual))
	OK(t, json.Unmarshal([]byte(want), &expected))
	for key, value := range expected {
		if !reflect.DeepEqual(actual[key], value) {
			t.Errorf("%s is %.500v, want %v", key, actual[key], value)
		}
	}
}
