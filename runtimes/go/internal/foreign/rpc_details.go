package foreign

import (
	"encoding/base64"
	"maps"
	"strings"

	"errwire/internal/wire"
)

const statusType = "google.rpc.Status"

// detail is a message of google/rpc/error_details.proto, or any other, in its JSON form.
type detail struct {
	typeName string
	fields   wire.Object
}

// Packed is a detail as a google.protobuf.Any holds it.
type Packed struct {
	TypeURL string
	Value   []byte
}

// unpackDetails leaves out details of other types, and those that cannot be read.
func unpackDetails(packed []Packed) (details []detail) {
	for _, each := range packed {
		name := typeNameOf(each.TypeURL)
		if rpcMessages[name] == nil || name == statusType {
			continue
		}
		if fields := unpack(each.Value, rpcMessages[name]); fields != nil {
			details = append(details, detail{name, fields})
		}
	}
	return details
}

// readDetails takes the first of two details of one type, but violations add up. A type with no home is kept under
// its name.
func readDetails(details []detail) wire.Object {
	draft, others, seen := wire.Object{}, wire.Object{}, map[string]bool{}
	var violations []any
	for _, d := range details {
		members := newReading(merged(d.fields), noHead).run(detailSteps[d.typeName])
		items, _ := members["violations"].([]any)
		for _, item := range items {
			violations = append(violations, newReading(merged(item), noHead).run(rpcViolationSteps))
		}
		delete(members, "violations")
		if !seen[d.typeName] && detailSteps[d.typeName] == nil {
			others[d.typeName] = d.fields
		} else if !seen[d.typeName] {
			maps.Copy(draft, members)
		}
		seen[d.typeName] = true
	}
	draft["details"] = merged(others, draft["details"])
	fill(draft, "violations", only(len(violations) > 0, violations))
	return draft
}

// asRpcDetails is a list of details that name their types in @type, or an empty one.
func asRpcDetails(value any, _ *head) any {
	list, isList := value.([]any)
	var details []detail
	for _, item := range list {
		fields := merged(item)
		if url, named := fields["@type"].(string); named {
			delete(fields, "@type")
			details = append(details, detail{typeNameOf(url), fields})
		}
	}
	return only(len(details) > 0 || isList && len(list) == 0, readDetails(details))
}

var (
	asBase64    = matching(`([\w+/-]*)={0,2}`)
	fromURLSafe = strings.NewReplacer("-", "+", "_", "/")
)

// asConnectDetails reads only value, since the protocol forbids clients to depend on debug.
func asConnectDetails(value any, h *head) any {
	list, isList := value.([]any)
	var packed []Packed
	for _, item := range list {
		object, _ := item.(wire.Object)
		name, named := object["type"].(string)
		if !named {
			return nil
		}
		if digits, ok := asBase64(object["value"], h).(string); ok {
			if data, err := base64.RawStdEncoding.DecodeString(fromURLSafe.Replace(digits)); err == nil {
				packed = append(packed, Packed{name, data})
			}
		}
	}
	return only(isList, readDetails(unpackDetails(packed)))
}
