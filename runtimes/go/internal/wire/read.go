package wire

import (
	"maps"
	"math"
)

// Members is one level of a description that was read, with each known member checked.
type Members struct {
	Description
	// Foreign is set where `retryable` is absent, which errwire always writes.
	Foreign bool
	// HasRetryable is whether the source said so, in whichever format.
	HasRetryable bool
	// Sources are the causes, yet to be read.
	Sources []Object
	cause   string
}

// ForeignRetryable is the `retryable` of another format, which leaves the description a foreign one.
type ForeignRetryable bool

// Read sorts the members of a parsed description into known, malformed and unknown ones, and takes over its values.
// It reports whether they are within the limit of levels.
func (m *Members) Read(source Object) bool {
	m.Foreign = true
	var malformed Object
	for key, value := range source {
		switch known, fits := m.take(key, value); {
		case !known:
			m.Extensions = with(m.Extensions, key, value)
		case !fits && !isEmpty(value):
			malformed = with(malformed, "malformed_"+key, value)
		}
	}
	if m.Context == nil {
		m.Context = malformed
	} else {
		maps.Copy(m.Context, malformed)
	}
	m.readMark()
	if m.Foreign {
		m.readPipSpellings()
	}
	if len(m.Sources) == 0 && m.cause != "" {
		m.Sources = []Object{{"message": m.cause, "retryable": false}}
	}
	for _, values := range [...]Object{m.Details, m.Context, m.Extensions} {
		if _, ok := Settle(values, 0); !ok {
			return false
		}
	}
	return true
}

// IsMember reports whether this version knows a member of that name.
func IsMember(key string) bool {
	known, _ := new(Members).take(key, nil)
	return known
}

func (m *Members) take(key string, value any) (known, fits bool) {
	if text := m.textMember(key); text != nil {
		*text, fits = value.(string)
		return true, fits
	}
	switch key {
	case "status":
		number, ok := value.(float64)
		if fits = ok && (number == 0 || number >= 400 && number < 600 && number == math.Trunc(number)); fits {
			m.Status = int(number)
		}
	case "retry_after_ms":
		number, ok := value.(float64)
		if fits = ok && number >= 0 && number <= MaxInteger; fits {
			delay := int64(math.Ceil(number))
			m.RetryAfterMs = &delay
		}
	case "retryable":
		m.Retryable, fits = value.(bool)
		m.Foreign = !fits
		if stated, ok := value.(ForeignRetryable); ok {
			m.Retryable, fits = bool(stated), true
		}
		m.HasRetryable = fits
	case "truncated":
		m.Truncated, fits = value.(bool)
	case "details":
		m.Details, fits = value.(Object)
	case "context":
		m.Context, fits = value.(Object)
	case "violations":
		m.Violations, fits = listOf(value, readViolation)
	case "operations":
		m.Operations, fits = listOf(value, as[string])
	case "causes":
		m.Sources, fits = listOf(value, as[Object])
	default:
		return false, false
	}
	return true, fits
}

func (m *Members) textMember(key string) *string {
	switch key {
	case "category":
		return &m.Category
	case "code":
		return &m.Code
	case "message":
		return &m.Message
	case "domain":
		return &m.Domain
	case "correlation_id":
		return &m.CorrelationID
	case "hint":
		return &m.Hint
	case "help_url":
		return &m.HelpURL
	case "type":
		return &m.Type
	case "cause":
		return &m.cause
	case "stack_trace":
		return &m.StackTrace
	case "severity":
		return &m.Severity
	case "visibility":
		return &m.Visibility
	}
	return nil
}

func as[T any](value any) (T, bool) {
	typed, ok := value.(T)
	return typed, ok
}

func listOf[T any](value any, read func(any) (T, bool)) ([]T, bool) {
	items, ok := value.([]any)
	if len(items) == 0 {
		return nil, ok
	}
	list := make([]T, len(items))
	for i, item := range items {
		if list[i], ok = read(item); !ok {
			return nil, false
		}
	}
	return list, true
}

func readViolation(value any) (Violation, bool) {
	object, ok := value.(Object)
	text := func(key string) string {
		member, isText := object[key].(string)
		ok = ok && (isText || object[key] == nil)
		return member
	}
	violation := Violation{text("field"), text("description"), text("code")}
	return violation, ok
}

func isEmpty(value any) bool {
	switch value := value.(type) {
	case []any:
		return len(value) == 0
	case Object:
		return len(value) == 0
	}
	return value == nil || value == ""
}

func with(object Object, key string, value any) Object {
	if object == nil {
		object = Object{}
	}
	object[key] = value
	return object
}
