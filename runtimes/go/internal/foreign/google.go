package foreign

import (
	"cmp"
	"maps"
	"strings"

	"errwire/internal/wire"
)

// readGoogle reads google.rpc.Status as JSON: inside `error` as Google's APIs send it, or bare as grpc-gateway does.
func readGoogle(body wire.Object) wire.Object {
	status, nested := body["error"].(wire.Object)
	if !nested {
		status = body
	}
	var category *wire.Category
	httpStatus, isHTTP := asStatus(status["code"])
	if name, _ := status["status"].(string); nested && isHTTP {
		category = wire.CategoryOfGRPC(0, name)
	} else if code, _ := status["code"].(float64); code == float64(int(code)) && isBare(status) {
		category = wire.CategoryOfGRPC(int(code), "")
	}
	if category == nil {
		return nil
	}

	members := unreadOf(status)
	message := members.text("message")
	members.identifier("code")
	members.text("status")
	// Version 1 of grpc-gateway repeats the message as `error`.
	take(members, func(value any) (any, bool) { return nil, value == message }, "error")
	source := ReadStatusDetails(members.list("details"))
	// The first version of the format names the error in a list, whose items are not about fields.
	if items := members.list("errors"); len(items) > 0 {
		Fill(source, "code", unreadOf(items[0]).text("reason"))
	}
	Fill(source, "message", message)
	source["category"] = category.Name
	if isHTTP {
		source["status"] = httpStatus
	}
	return withRemainder(source, members)
}

// isBare tells a Status from the many APIs that number their own errors from 1, and have further members.
func isBare(status wire.Object) bool {
	for key := range status {
		if key != "code" && key != "message" && key != "details" && key != "error" {
			return false
		}
	}
	return true
}

// ReadStatusDetails reads the details of a google.rpc.Status, each in its JSON form with `@type`.
// Of two details of one type the first counts, but violations add up. A type with no home is kept under its name.
func ReadStatusDetails(details []any) wire.Object {
	source, others := wire.Object{}, wire.Object{}
	var metadata wire.Object
	var violations []any
	for _, detail := range details {
		members := unreadOf(detail)
		url := members.text("@type")
		switch name := url[strings.LastIndexByte(url, '/')+1:]; name {
		case "":
		case "google.rpc.ErrorInfo":
			if cmp.Or(source["code"], "") == "" {
				source["code"], source["domain"] = members.text("reason"), members.text("domain")
				metadata = members.object("metadata")
			}
		case "google.rpc.RetryInfo":
			if delay, ok := duration(members.text("retrydelay")); ok {
				Fill(source, "retry_after_ms", delay)
			}
		case "google.rpc.RequestInfo":
			Fill(source, "correlation_id", CorrelationID(members.text("requestid")))
		case "google.rpc.Help":
			if links := members.list("links"); len(links) > 0 && !has(source, "hint") {
				link := unreadOf(links[0])
				source["hint"], source["help_url"] = link.text("description"), link.text("url")
			}
		case "google.rpc.LocalizedMessage":
			Fill(source, "message", members.text("message"))
		case "google.rpc.DebugInfo":
			Fill(source, "context", readDebugInfo(members))
		case "google.rpc.BadRequest", "google.rpc.PreconditionFailure", "google.rpc.QuotaFailure":
			for _, item := range members.list("fieldviolations", "violations") {
				violation := unreadOf(item)
				violations = append(violations, wire.Object{
					"field":       violation.text("field", "subject", "quotametric"),
					"description": violation.text("description"),
					"code":        violation.text("reason", "type", "quotaid"),
				})
			}
		default:
			others[name] = members.rest
		}
	}
	maps.Copy(others, metadata)
	source["details"] = others
	if len(violations) > 0 {
		source["violations"] = violations
	}
	return source
}

func readDebugInfo(members unread) wire.Object {
	context := wire.Object{}
	if detail := members.text("detail"); detail != "" {
		context["detail"] = detail
	}
	if entries := members.list("stackentries"); len(entries) > 0 {
		context["stack_entries"] = entries
	}
	return context
}
