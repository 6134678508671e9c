package foreign

import (
	"fmt"
	"strings"

	"errwire/internal/protofields"
	"errwire/internal/wire"
)

// field is one of a protobuf message, whose number is its place in a list, from 1.
type field struct {
	name, holds string
	fields      []field
}

var (
	entryFields    = []field{{name: "key", holds: "text"}, {name: "value", holds: "text"}}
	durationFields = []field{{name: "seconds", holds: "int"}, {name: "nanos", holds: "int"}}
)

// unpack gives the JSON form of a message, or nil for bytes that are none.
func unpack(data []byte, fields []field) wire.Object {
	r := protofields.NewReader(data)
	if message := readMessage(&r, int64(len(data)), fields); r.Refusal == "" {
		return message
	}
	return nil
}

func readMessage(r *protofields.Reader, length int64, fields []field) wire.Object {
	message := wire.Object{}
	r.Fields(length, func(tag uint64) {
		if number := tag >> 3; number >= 1 && number <= uint64(len(fields)) {
			f := fields[number-1]
			if f.holds == "int" && tag&7 == protofields.Varint || f.holds != "int" && tag&7 == protofields.Delimited {
				message[f.name] = readField(r, f, message[f.name])
			}
		}
	})
	return message
}

func readField(r *protofields.Reader, f field, earlier any) any {
	list, _ := earlier.([]any)
	switch f.holds {
	case "text":
		return r.Text()
	case "int":
		return int64(r.Varint())
	case "bytes":
		return r.Bytes()
	case "strings":
		return append(list, r.Text())
	case "duration":
		parts := readMessage(r, r.Length(), durationFields)
		whole, _ := parts["seconds"].(int64)
		nanos, _ := parts["nanos"].(int64)
		return fmt.Sprintf("%d.%09ds", whole, nanos)
	case "map":
		entries, started := earlier.(wire.Object)
		if !started {
			entries = wire.Object{}
		}
		entry := readMessage(r, r.Length(), entryFields)
		entries[identifierOf(entry["key"])] = identifierOf(entry["value"])
		return entries
	}
	return append(list, readMessage(r, r.Length(), f.fields))
}

func typeNameOf(url string) string {
	return url[strings.LastIndexByte(url, '/')+1:]
}
