// Package protofields reads the protobuf wire format with the standard library alone.
package protofields

import (
	"encoding/binary"
	"math"

	"errwire/internal/wire"
)

// The wire types.
const (
	Varint = iota
	fixed64
	Delimited
	startGroup
	endGroup
	fixed32
)

// Reader takes damaged input exactly as the other runtimes do, where protowire would be stricter or more lenient.
type Reader struct {
	data    []byte
	at      int64
	Refusal wire.Refusal
}

// NewReader starts at the first byte.
func NewReader(data []byte) Reader {
	return Reader{data: data}
}

// Refuse keeps the first reason. Every loop stops on it.
func (r *Reader) Refuse(refusal wire.Refusal) {
	if r.Refusal == "" {
		r.Refusal = refusal
	}
}

func (r *Reader) take(size int64) []byte {
	if r.Refusal != "" || r.at+size > int64(len(r.data)) {
		r.Refuse(wire.NotProtobuf)
		return nil
	}
	r.at += size
	return r.data[r.at-size : r.at]
}

func (r *Reader) byte() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

// Varint reads up to ten bytes.
func (r *Reader) Varint() (value uint64) {
	for shift := 0; shift < 70; shift += 7 {
		next := r.byte()
		if value |= uint64(next&0x7f) << shift; next < 0x80 {
			return value
		}
	}
	r.Refuse(wire.NotProtobuf)
	return 0
}

// Length reads the size in front of a delimited field.
func (r *Reader) Length() int64 {
	return int64(uint32(r.Varint()))
}

// Bytes reads a delimited field.
func (r *Reader) Bytes() []byte {
	return r.take(r.Length())
}

// Text reads a string, and mends it.
func (r *Reader) Text() string {
	return wire.WellFormed(string(r.Bytes()))
}

// Double reads eight bytes.
func (r *Reader) Double() float64 {
	if taken := r.take(8); taken != nil {
		return math.Float64frombits(binary.LittleEndian.Uint64(taken))
	}
	return 0
}

func (r *Reader) tag() uint64 {
	start := r.at
	tag := r.Varint()
	if r.at-start > 5 || tag > math.MaxUint32 || tag>>3 == 0 || tag&7 > 5 {
		r.Refuse(wire.NotProtobuf)
	}
	return tag
}

// Fields calls read with each tag in the next so many bytes, and skips the fields that it leaves unread.
func (r *Reader) Fields(length int64, read func(tag uint64)) {
	end := r.at + length
	for r.at < end && r.Refusal == "" {
		tag := r.tag()
		start := r.at
		if read(tag); r.at == start {
			r.skip(tag, 0)
		}
	}
	if r.at > end {
		r.Refuse(wire.NotProtobuf)
	}
}

func (r *Reader) skip(tag uint64, groups int) {
	const maxGroups = 100
	switch kind := tag & 7; {
	case kind == Varint:
		for r.byte() >= 0x80 {
		}
	case kind == fixed64:
		r.take(8)
	case kind == fixed32:
		r.take(4)
	case kind == Delimited:
		r.take(r.Length())
	case kind == startGroup && groups < maxGroups:
		end := tag&^7 | endGroup
		for inner := r.tag(); inner != end && r.Refusal == ""; inner = r.tag() {
			r.skip(inner, groups+1)
		}
	default:
		r.Refuse(wire.NotProtobuf)
	}
}
