package foreign

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"errwire/internal/wire"
)

// withRemainder completes what a reader found with the members that it left: by their common names, or else as they are.
func withRemainder(source wire.Object, members unread) wire.Object {
	if status, found := take(members, asStatus, "status", "statuscode", "httpstatus"); found {
		Fill(source, "status", status)
	}
	for _, name := range []string{"correlationid", "requestid", "traceid", "errorid"} {
		take(members, func(value any) (any, bool) {
			id, isText := value.(string)
			if number, isNumber := value.(float64); isNumber && cmp.Or(source["correlation_id"], "") == "" {
				id, isText = numberText(number), true
			}
			Fill(source, "correlation_id", CorrelationID(id))
			return nil, isText && (CorrelationID(id) == "" || source["correlation_id"] == id)
		}, name)
	}
	if retryable, found := take(members, is[bool], "retryable"); found {
		source["retryable"] = wire.ForeignRetryable(retryable)
	}
	if delay, found := take(members, asMilliseconds, "retryafterms"); found {
		Fill(source, "retry_after_ms", delay)
	} else if delay, found := take(members, asDelay, "retryafter", "retryafterseconds"); found {
		Fill(source, "retry_after_ms", delay)
	}
	Fill(source, "hint", members.text("hint"))
	Fill(source, "help_url", members.text("helpurl", "documentationurl", "docurl", "docsurl", "moreinfo", "helplink"))
	if source["violations"] == nil {
		source["violations"], _ = take(members, readViolations,
			"violations", "errors", "fielderrors", "validationerrors", "invalidparams")
	}

	details, context := wire.Object{}, wire.Object{}
	stated := members.object("details", "metadata", "meta")
	for key, value := range members.rest {
		if value == nil || value == "" {
			continue
		}
		if isDebugData(plainName(key)) {
			context[key] = value
		} else {
			details[key] = value
		}
	}
	maps.Copy(details, stated)
	for key, rest := range map[string]wire.Object{"details": details, "context": context} {
		found, _ := source[key].(wire.Object)
		maps.Copy(rest, found)
		source[key] = rest
	}
	return source
}

// isDebugData keeps whatever tells of a service's insides out of the details, which are public.
func isDebugData(name string) bool {
	return strings.HasPrefix(name, "exception") || strings.HasPrefix(name, "debug") || slices.Contains([]string{
		"stack", "stacktrace", "trace", "traceback", "backtrace", "innererror", "innerexception", "cause", "causes",
	}, name)
}

// asStatus also reads a string, which is how some formats write it.
func asStatus(value any) (float64, bool) {
	status, _ := value.(float64)
	if text, _ := value.(string); len(text) == 3 {
		status, _ = strconv.ParseFloat(text, 64)
	}
	return status, status >= 400 && status < 600 && status == float64(int(status))
}

func asMilliseconds(value any) (float64, bool) {
	delay, isNumber := value.(float64)
	return delay, isNumber && delay >= 0 && delay <= 1<<53
}

// asDelay reads seconds, as in the header, or a Go duration.
func asDelay(value any) (float64, bool) {
	text, isText := value.(string)
	if seconds, isNumber := value.(float64); isNumber {
		text = numberText(seconds)
	}
	if delay, ok := Seconds(text); ok || !isText {
		return delay, ok
	}
	return duration(text)
}

// Seconds reads a count of seconds, which may have a fraction, as milliseconds.
func Seconds(text string) (float64, bool) {
	if strings.Trim(text, "0123456789.") != "" {
		return 0, false
	}
	return duration(text + "s")
}

// duration reads a Go duration as milliseconds, rounded up. The JSON form of google.protobuf.Duration is one too.
func duration(text string) (float64, bool) {
	delay, err := time.ParseDuration(text)
	milliseconds := delay.Milliseconds()
	if delay%time.Millisecond > 0 {
		milliseconds++
	}
	return float64(milliseconds), err == nil && delay >= 0
}
