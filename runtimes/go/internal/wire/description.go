package wire

import (
	"maps"
	"slices"
	"strings"
)

// Description is an error as it travels. Its texts are well formed, and its values are in wire form.
// The member `cause` is not held, since it is always the first cause's message.
type Description struct {
	Category  string
	Status    int
	Code      string
	Message   string
	Retryable bool
	Domain    string
	Details   Object
	// Sensitive is the mark: the paths of the details that no log may hold.
	Sensitive     []string
	CorrelationID string
	Violations    []Violation
	RetryAfterMs  *int64
	Hint          string
	HelpURL       string
	Truncated     bool
	Type          string
	Causes        []*Description
	Operations    []string
	Context       Object
	StackTrace    string
	Severity      string
	Visibility    string
	// Extensions are the members of a later version.
	Extensions Object
}

// Violation is one thing that is wrong with a request.
type Violation struct {
	Field       string
	Description string
	Code        string
}

// Clone gives a copy that [Shed] can cut without a change to the original.
func (d *Description) Clone() *Description {
	copied := *d
	copied.Details, copied.Causes = maps.Clone(d.Details), slices.Clone(d.Causes)
	for i, cause := range d.Causes {
		copied.Causes[i] = cause.Clone()
	}
	return &copied
}

// Cause is the first cause's message, for Pip.Services readers.
func (d *Description) Cause() string {
	if len(d.Causes) == 0 {
		return ""
	}
	return d.Causes[0].Message
}

// EachText visits the members that are one text, by name, in the order in which they are written.
// It passes over the empty ones.
func (d *Description) EachText(visit func(name, text string)) {
	for _, member := range [...]struct{ name, text string }{
		{"category", d.Category}, {"code", d.Code}, {"domain", d.Domain}, {"message", d.Message},
		{"correlation_id", d.CorrelationID}, {"hint", d.Hint}, {"help_url", d.HelpURL}, {"type", d.Type},
		{"severity", d.Severity}, {"visibility", d.Visibility}, {"cause", d.Cause()}, {"stack_trace", d.StackTrace},
	} {
		if member.text != "" {
			visit(member.name, member.text)
		}
	}
}

// EachText visits the members that are not empty, by name.
func (v Violation) EachText(visit func(name, text string)) {
	for _, member := range [...]struct{ name, text string }{
		{"field", v.Field}, {"description", v.Description}, {"code", v.Code},
	} {
		if member.text != "" {
			visit(member.name, member.text)
		}
	}
}

// StringDetails gives each detail as a string, for carriers that hold nothing else. The mark is one more.
func (d *Description) StringDetails() map[string]string {
	texts := make(map[string]string, len(d.Details))
	for key, value := range d.Details {
		text, ok := value.(string)
		if !ok {
			text = Canonical(value)
		}
		texts[key] = text
	}
	if len(texts) > 0 && len(d.Sensitive) > 0 {
		texts[CarriedMark] = strings.Join(d.Sensitive, ",")
	}
	return texts
}
