package errwire

import "errwire/internal/wire"

// Category is the kind of a failure. It gives an error its HTTP status, its gRPC code and whether to retry.
// A restored error may have one that this version does not know.
//
// A category is also a target for [errors.Is]. Returned as an error, it answers with its default code and message.
type Category string

// Error gives the category's name.
func (c Category) Error() string { return string(c) }

// Severity tells operators how much an error matters.
type Severity string

// The severities, from low to high.
const (
	SeverityInfo     Severity = "info"
	SeverityWarning  Severity = "warning"
	SeverityError    Severity = "error"
	SeverityCritical Severity = "critical"
)

// ofCategory is an error with the defaults of a category, or of the closest one.
func ofCategory(category Category) *ApplicationError {
	defaults := wire.ClosestCategory(string(category), 0)
	return &ApplicationError{
		Category:  category,
		Status:    defaults.Status,
		Code:      defaults.Code,
		Message:   defaults.Message,
		Retryable: defaults.Retryable,
	}
}

// typeName is the name of the category's class in the other languages.
func (c Category) typeName() string {
	if c == FileError {
		return string(c)
	}
	return string(c) + "Error"
}
