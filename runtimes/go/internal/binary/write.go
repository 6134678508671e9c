package binary

import (
	"math"
	"slices"

	"google.golang.org/protobuf/encoding/protowire"

	"errwire/internal/wire"
)

// Append is the [wire.Writer] of the binary form.
func (c *Codec) Append(out []byte, d *wire.Description) []byte {
	w := writer{out}
	c.write(&w, d)
	return w.out
}

func (c *Codec) write(w *writer, d *wire.Description) {
	tags := c.description.byName
	d.EachText(func(name, text string) { w.text(tags[name], text) })
	w.varint(tags["status"], uint64(d.Status))
	w.varint(tags["retryable"], protowire.EncodeBool(d.Retryable))
	if d.RetryAfterMs != nil {
		w.varint(tags["retry_after_ms"], uint64(*d.RetryAfterMs))
	}
	if d.Truncated {
		w.varint(tags["truncated"], 1)
	}
	for _, violation := range d.Violations {
		w.message(tags["violations"], func() {
			violation.EachText(func(name, text string) { w.text(c.violation.byName[name], text) })
		})
	}
	for _, operation := range d.Operations {
		w.text(tags["operations"], operation)
	}
	record := func(name string, object wire.Object) {
		if len(object) > 0 {
			w.object(tags[name], object)
		}
	}
	record("details", d.Details)
	record("context", d.Context)
	record("extensions", d.Unknown())
	for _, cause := range d.Causes {
		w.message(tags["causes"], func() { c.write(w, cause) })
	}
}

type writer struct{ out []byte }

func (w *writer) varint(tag, value uint64) {
	w.out = protowire.AppendVarint(protowire.AppendVarint(w.out, tag), value)
}

func (w *writer) text(tag uint64, text string) {
	w.out = protowire.AppendString(protowire.AppendVarint(w.out, tag), text)
}

// message puts the length in front once the content is written.
func (w *writer) message(tag uint64, content func()) {
	w.out = protowire.AppendVarint(w.out, tag)
	start := len(w.out)
	content()
	w.out = slices.Insert(w.out, start, protowire.AppendVarint(make([]byte, 0, 10), uint64(len(w.out)-start))...)
}

func (w *writer) object(tag uint64, object wire.Object) {
	w.message(tag, func() {
		for _, key := range wire.SortedKeys(nil, object) {
			w.message(entryTag, func() {
				w.text(keyTag, key)
				w.value(valueTag, object[key])
			})
		}
	})
}

func (w *writer) value(tag uint64, value any) {
	w.message(tag, func() {
		switch value := value.(type) {
		case string:
			w.text(stringTag, value)
		case bool:
			w.varint(boolTag, protowire.EncodeBool(value))
		case float64:
			w.out = protowire.AppendFixed64(protowire.AppendVarint(w.out, numberTag), math.Float64bits(value))
		case wire.Object:
			w.object(structTag, value)
		case []any:
			w.message(listTag, func() {
				for _, item := range value {
					w.value(itemTag, item)
				}
			})
		default:
			w.varint(nullTag, 0)
		}
	})
}
