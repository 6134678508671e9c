package twin

import (
	"fmt"
	"strings"
	"testing"
)

// Private is planted in every text that the public must not read.
const Private = "PRIVATE"

// OK ends the test on an error.
func OK(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Same compares two values as they print.
func Same(t *testing.T, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s: got %.2000s, want %.2000s", what, fmt.Sprint(got), fmt.Sprint(want))
	}
}

// NothingPrivate looks for the planted text in all that a caller received.
func NothingPrivate(t *testing.T, received ...any) {
	t.Helper()
	if text := fmt.Sprintf("%s", received); strings.Contains(text, Private) {
		t.Errorf("private text: %.2000s", text)
	}
}
