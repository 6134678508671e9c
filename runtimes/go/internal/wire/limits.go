// Package wire holds an error as it travels: the description, its JSON text, its values and its limits.
// It knows nothing of Go's errors.
package wire

// The limits of the protocol.
const (
	MaxBytes       = 1 << 20
	MaxLevels      = 64
	MaxErrors      = 1000
	MaxValueLevels = 32
	MaxInteger     = 1 << 53
)

// Refusal says why input was not read. Every runtime uses the same words.
type Refusal string

// The reasons of an UNREADABLE_ERROR.
const (
	TooLarge      Refusal = "it is past the limit of 1 MiB"
	TooManyLevels Refusal = "it is past the limit of 64 levels of causes"
	TooManyErrors Refusal = "it is past the limit of 1000 errors"
	ValueTooDeep  Refusal = "it is past the limit of 32 levels in a value"
	NotJSON       Refusal = "it is not JSON"
	NotProtobuf   Refusal = "it is not a protobuf message"
	NotObject     Refusal = "it is not an object"
	NoMembers     Refusal = "it has no category, status, code or message"
)
