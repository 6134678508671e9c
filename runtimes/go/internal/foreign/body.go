package foreign

import (
	"strings"

	"errwire/internal/wire"
)

// ReadBody gives the description that a response's JSON stands for, or nil where its format is unknown.
// Labelled is whether the response says that it is a problem document.
func ReadBody(parsed any, labelled bool) wire.Object {
	// Google's streaming methods wrap their error in an array.
	if list, _ := parsed.([]any); len(list) == 1 {
		parsed = list[0]
	}
	body, _ := parsed.(wire.Object)
	if body == nil {
		return nil
	}
	if source := readDescription(body, labelled); source != nil {
		return source
	}
	if source := readProblem(body, labelled); source != nil {
		return source
	}
	return readGoogle(body)
}

// readDescription is for what errwire or Pip.Services wrote, as it stands or as a problem document.
func readDescription(body wire.Object, labelled bool) wire.Object {
	category, named := body["category"].(string)
	_, ours := body["retryable"].(bool)
	isProblem := labelled || has(body, "detail") && !has(body, "message")
	switch {
	case !named:
		return nil
	case ours && isProblem && !has(body, "message"):
		body["message"], body["type"] = body["detail"], body["error_type"]
		for _, key := range []string{"detail", "error_type", "title"} {
			delete(body, key)
		}
		return body
	case ours || !isProblem && isPascalCase(category):
		return body
	}
	return nil
}

// isPascalCase tells Pip.Services from the APIs that spell their category as VALIDATION_ERROR or validation.
func isPascalCase(name string) bool {
	const lower, upper = "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	return len(name) > 1 && strings.Trim(name, lower+upper) == "" && name[0] < 'a' && name[1] >= 'a'
}

// readProblem reads RFC 9457, with the extensions of ASP.NET and Spring.
func readProblem(body wire.Object, labelled bool) wire.Object {
	_, titled := body["title"].(string)
	looksLikeOne := titled && (has(body, "type") || has(body, "status") || has(body, "detail")) && !has(body, "message")
	if !labelled && !looksLikeOne {
		return nil
	}
	members := unreadOf(body)
	code, message := members.text("type"), members.text("detail", "title", "message")
	if code == "" || code == "about:blank" {
		code = members.identifier("code", "errorcode")
		// Without a type, the title only repeats the status.
		take(members, is[any], "title")
	}
	// Without its Jackson mixin, Spring nests the extensions.
	return withRemainder(wire.Object{"code": code, "message": message, "details": members.object("properties")}, members)
}

func has(object wire.Object, key string) bool {
	_, present := object[key]
	return present
}
