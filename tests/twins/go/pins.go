//go:build pins

// Package twins keeps in go.mod the libraries that only the manual's examples import.
package twins

import _ "go.uber.org/zap"
