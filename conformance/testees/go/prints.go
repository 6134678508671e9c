package main

import (
	"context"
	"fmt"
	"log/slog"
	"strings"

	"errwire"
	"errwire/errwireboundary"
)

// prints gives the error as an operator may get it, both as it is and as it answers.
func prints(err error) []string {
	var text, lines strings.Builder
	loggers := []*slog.Logger{slog.New(slog.NewTextHandler(&text, nil)), slog.New(slog.NewJSONHandler(&lines, nil))}
	show := func(value any) {
		fmt.Fprintf(&text, "%v\n%+v\n%#v\n%s\n%q\n", value, value, value, value, value)
		for _, logger := range loggers {
			logger.Error("failed", "error", value)
		}
	}
	show(err)
	show(errwire.ToApplicationError(err))
	options := errwireboundary.Options{OnError: func(_ context.Context, report errwire.Report) { show(report) }}
	errwireboundary.New(options).Answer(context.Background(), err, errwireboundary.Request{})
	return []string{text.String(), lines.String(), string(errwire.EncodeOptions{MaskSensitive: true}.Encode(err))}
}
