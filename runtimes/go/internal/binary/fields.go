package binary

import (
	"math"

	"google.golang.org/protobuf/encoding/protowire"

	"errwire/internal/wire"
)

// reader takes damaged input exactly as the other runtimes do, where protowire would be stricter or more lenient.
type reader struct {
	data    []byte
	at      int64
	refusal wire.Refusal
}

// refuse keeps the first reason. Every loop stops on it.
func (r *reader) refuse(refusal wire.Refusal) {
	if r.refusal == "" {
		r.refusal = refusal
	}
}

func (r *reader) take(size int64) []byte {
	if r.refusal != "" || r.at+size > int64(len(r.data)) {
		r.refuse(wire.NotProtobuf)
		return nil
	}
	r.at += size
	return r.data[r.at-size : r.at]
}

func (r *reader) byte() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

func (r *reader) varint() (value uint64) {
	for shift := 0; shift < 70; shift += 7 {
		next := r.byte()
		if value |= uint64(next&0x7f) << shift; next < 0x80 {
			return value
		}
	}
	r.refuse(wire.NotProtobuf)
	return 0
}

func (r *reader) length() int64 {
	return int64(uint32(r.varint()))
}

func (r *reader) text() string {
	return wire.WellFormed(string(r.take(r.length())))
}

func (r *reader) double() float64 {
	bits, _ := protowire.ConsumeFixed64(r.take(8))
	return math.Float64frombits(bits)
}

func (r *reader) tag() uint64 {
	start := r.at
	tag := r.varint()
	if r.at-start > 5 || tag > math.MaxUint32 || tag>>3 == 0 || tag&7 > 5 {
		r.refuse(wire.NotProtobuf)
	}
	return tag
}

// fields calls read with each tag in the next so many bytes, and skips the fields that it leaves unread.
func (r *reader) fields(length int64, read func(tag uint64)) {
	end := r.at + length
	for r.at < end && r.refusal == "" {
		tag := r.tag()
		start := r.at
		if read(tag); r.at == start {
			r.skip(tag, 0)
		}
	}
	if r.at > end {
		r.refuse(wire.NotProtobuf)
	}
}

func (r *reader) skip(tag uint64, groups int) {
	const maxGroups = 100
	switch kind := protowire.Type(tag & 7); {
	case kind == protowire.VarintType:
		for r.byte() >= 0x80 {
		}
	case kind == protowire.Fixed64Type:
		r.take(8)
	case kind == protowire.Fixed32Type:
		r.take(4)
	case kind == protowire.BytesType:
		r.take(r.length())
	case kind == protowire.StartGroupType && groups < maxGroups:
		end := tag&^7 | uint64(protowire.EndGroupType)
		for inner := r.tag(); inner != end && r.refusal == ""; inner = r.tag() {
			r.skip(inner, groups+1)
		}
	default:
		r.refuse(wire.NotProtobuf)
	}
}
