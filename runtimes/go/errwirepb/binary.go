// Package errwirepb holds the binary form of an error: the protobuf message errwire.v1.ErrorDescription.
package errwirepb

import (
	"sync"

	"google.golang.org/protobuf/proto"

	"errwire"
	"errwire/internal/binary"
	"errwire/internal/link"
	"errwire/internal/wire"
)

var codec = sync.OnceValue(func() *binary.Codec {
	return binary.NewCodec(new(ErrorDescription).ProtoReflect().Descriptor())
})

// Encode writes any error for the internal audience. It never panics, and what it writes always decodes.
func Encode(err error) []byte {
	return EncodeOptions{}.Encode(err)
}

// EncodeOptions is [Encode] with choices.
type EncodeOptions struct {
	// Audience defaults to internal. Any other word than that is taken as the public.
	Audience errwire.Audience
	// OmitStack leaves out the stacks, those of restored errors too.
	OmitStack bool
}

// Encode writes any error in the binary form.
func (o EncodeOptions) Encode(err error) []byte {
	public := o.Audience != "" && o.Audience != errwire.AudienceInternal
	return wire.Write(link.Describe(err, public, !o.OmitStack), codec().Append)
}

// ToDescription is like [EncodeOptions.Encode], but gives the message, to embed in a message of your own.
func (o EncodeOptions) ToDescription(err error) *ErrorDescription {
	description := new(ErrorDescription)
	// What Encode writes is well formed, and far within the library's limit of depth.
	_ = proto.Unmarshal(o.Encode(err), description)
	return description
}

// Decode is [errwire.Decode] for the binary form. It never gives nil and never panics.
func Decode(data []byte, catalogs ...*errwire.Catalog) error {
	source, refusal := codec().Parse(data)
	if refusal != "" {
		return link.Unreadable(refusal)
	}
	_, restored := link.Restore(source, catalogs)
	return restored
}

// FromDescription is like [Decode], for a message that is already parsed. It gives nil for nil.
func FromDescription(description *ErrorDescription, catalogs ...*errwire.Catalog) error {
	if description == nil {
		return nil
	}
	data, err := proto.Marshal(description)
	if err != nil {
		return link.Unreadable(wire.NotProtobuf)
	}
	return Decode(data, catalogs...)
}
