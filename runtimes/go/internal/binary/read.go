package binary

import (
	"google.golang.org/protobuf/reflect/protoreflect"

	"errwire/internal/protofields"
	"errwire/internal/wire"
)

type reader struct{ protofields.Reader }

// Parse gives what [wire.Parse] would give for the JSON form.
func (c *Codec) Parse(data []byte) (wire.Object, wire.Refusal) {
	if len(data) > wire.MaxBytes {
		return nil, wire.TooLarge
	}
	r := reader{protofields.NewReader(data)}
	source := c.message(&r, int64(len(data)), &c.description, 0)
	return source, r.Refusal
}

func (c *Codec) message(r *reader, length int64, l *layout, level int) wire.Object {
	if l == &c.description && level > wire.MaxLevels {
		r.Refuse(wire.TooManyLevels)
	}
	message := wire.Object{}
	r.Fields(length, func(tag uint64) {
		field := l.byTag[tag]
		if field == nil {
			return
		}
		switch name := string(field.Name()); {
		case field.IsList():
			earlier, _ := message[name].([]any)
			message[name] = append(earlier, c.field(r, field, level))
		case field.Kind() == protoreflect.MessageKind:
			message[name] = r.object(message[name], 1)
		default:
			message[name] = c.field(r, field, level)
		}
	})
	extensions, _ := message["extensions"].(wire.Object)
	delete(message, "extensions")
	for key, value := range extensions {
		if !wire.IsMember(key) {
			message[key] = value
		}
	}
	return message
}

func (c *Codec) field(r *reader, field protoreflect.FieldDescriptor, level int) any {
	switch field.Kind() {
	case protoreflect.StringKind:
		return r.Text()
	case protoreflect.BoolKind:
		return r.Varint() != 0
	case protoreflect.Int32Kind:
		return float64(int32(r.Varint()))
	case protoreflect.Int64Kind:
		return wire.Integer(int64(r.Varint()))
	}
	if field.Name() == "causes" {
		return c.message(r, r.Length(), &c.description, level+1)
	}
	return c.message(r, r.Length(), &c.violation, level+1)
}

// object adds to the earlier one, since protobuf merges a message that comes twice.
func (r *reader) object(earlier any, level int) wire.Object {
	if level > wire.MaxValueLevels {
		r.Refuse(wire.ValueTooDeep)
	}
	object, ok := earlier.(wire.Object)
	if !ok {
		object = wire.Object{}
	}
	r.Fields(r.Length(), func(tag uint64) {
		if tag != entryTag {
			return
		}
		var key string
		var value any
		r.Fields(r.Length(), func(tag uint64) {
			switch tag {
			case keyTag:
				key = r.Text()
			case valueTag:
				value = r.value(value, level)
			}
		})
		object[key] = value
	})
	return object
}

func (r *reader) value(value any, level int) any {
	r.Fields(r.Length(), func(tag uint64) {
		switch tag {
		case stringTag:
			value = r.Text()
		case numberTag:
			value = r.Double()
		case boolTag:
			value = r.Varint() != 0
		case structTag:
			value = r.object(value, level+1)
		case listTag:
			value = r.list(value, level+1)
		case nullTag:
			value = nil
		}
	})
	return value
}

func (r *reader) list(earlier any, level int) []any {
	if level > wire.MaxValueLevels {
		r.Refuse(wire.ValueTooDeep)
	}
	list, ok := earlier.([]any)
	if !ok {
		list = []any{}
	}
	r.Fields(r.Length(), func(tag uint64) {
		if tag == itemTag {
			list = append(list, r.value(nil, level))
		}
	})
	return list
}
