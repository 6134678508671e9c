// Package binary writes and reads errwire.v1.ErrorDescription. It goes straight between bytes and plain data, because
// the generated code refuses ill-formed UTF-8, and cannot stop at the protocol's limits.
package binary

import (
	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/reflect/protoreflect"
)

// Codec holds the field numbers, which come from the compiled .proto file.
type Codec struct {
	description, violation layout
}

type layout struct {
	byName map[string]uint64
	byTag  map[uint64]protoreflect.FieldDescriptor
}

// NewCodec takes the descriptor of errwire.v1.ErrorDescription.
func NewCodec(description protoreflect.MessageDescriptor) *Codec {
	return &Codec{layoutOf(description), layoutOf(description.Fields().ByName("violations").Message())}
}

func layoutOf(message protoreflect.MessageDescriptor) layout {
	l := layout{map[string]uint64{}, map[uint64]protoreflect.FieldDescriptor{}}
	for i := range message.Fields().Len() {
		field, kind := message.Fields().Get(i), protowire.VarintType
		if field.Kind() == protoreflect.StringKind || field.Kind() == protoreflect.MessageKind {
			kind = protowire.BytesType
		}
		tag := protowire.EncodeTag(field.Number(), kind)
		l.byName[string(field.Name())], l.byTag[tag] = tag, field
	}
	return l
}

// The tags of google.protobuf.Struct, its entries, ListValue and Value.
const (
	entryTag  = 1<<3 | uint64(protowire.BytesType)
	keyTag    = 1<<3 | uint64(protowire.BytesType)
	valueTag  = 2<<3 | uint64(protowire.BytesType)
	itemTag   = 1<<3 | uint64(protowire.BytesType)
	nullTag   = 1<<3 | uint64(protowire.VarintType)
	numberTag = 2<<3 | uint64(protowire.Fixed64Type)
	stringTag = 3<<3 | uint64(protowire.BytesType)
	boolTag   = 4<<3 | uint64(protowire.VarintType)
	structTag = 5<<3 | uint64(protowire.BytesType)
	listTag   = 6<<3 | uint64(protowire.BytesType)
)
