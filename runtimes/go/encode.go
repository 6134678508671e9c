package errwire

import "errwire/internal/wire"

// Audience is who reads an error.
type Audience string

const (
	// AudiencePublic gets no causes, context or stacks, and only the category of an error that is itself internal.
	AudiencePublic Audience = "public"
	// AudienceInternal gets everything.
	AudienceInternal Audience = "internal"
)

// Format is a way to write an error as JSON.
type Format string

const (
	// FormatNative is errwire's own form.
	FormatNative Format = "native"
	// FormatPip is the form of Pip.Services 3.
	FormatPip Format = "pip"
	// FormatPip4 is the form of Pip.Services 4.
	FormatPip4 Format = "pip4"
)

// Encode writes any error as JSON, for the internal audience. It never panics, and what it writes always decodes.
func Encode(err error) []byte {
	return EncodeOptions{}.Encode(err)
}

// EncodeOptions is [Encode] with choices.
type EncodeOptions struct {
	// Audience defaults to internal. Any other word than that is taken as the public.
	Audience Audience
	// Format defaults to native.
	Format Format
	// OmitStack leaves out the stacks, those of restored errors too.
	OmitStack bool
	// MaskSensitive replaces the values of sensitive details with [redacted]. Set it for a log, and never for a peer.
	MaskSensitive bool
}

// Encode writes any error as JSON.
func (o EncodeOptions) Encode(err error) []byte {
	public := o.Audience != "" && o.Audience != AudienceInternal
	description := describe(err, public, !o.OmitStack)
	if o.MaskSensitive {
		description.Mask()
	}
	return wire.Write(description, wire.WriterOf(string(o.Format)))
}
