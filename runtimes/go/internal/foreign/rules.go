// Package foreign reads and writes errors in formats that are not errwire's. The rules for reading are generated from
// schema/readers, and this file is their interpreter. docs/reference/readers.md defines what it does.
package foreign

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"errwire/internal/wire"
)

// kind makes something of a value, or gives nil. It never changes the value.
type kind func(value any, h *head) any

type test struct {
	kind    kind
	paths   []string
	negated bool
}

// condition holds where all the tests of one of its lists do.
type condition [][]test

type step struct {
	to            string
	kind          kind
	paths         []string
	keep          bool
	given, unless string
	when          condition
}

type format struct {
	name      string
	when      condition
	steps     []step
	needs     []string
	inSuccess bool
}

// found has the innermost member on its path. An item of a list goes with its whole list.
type found struct {
	result any
	holder wire.Object
	key    string
}

// reading is one body on its way to a draft. Steps take members out of the body, so what is left has found no home.
type reading struct {
	body, draft wire.Object
	head        *head
	indexes     map[any]map[string]string
}

func newReading(body wire.Object, h *head) *reading {
	return &reading{body, wire.Object{}, h, map[any]map[string]string{}}
}

// first gives what the kind makes of the first of the paths that it makes something of.
func (r *reading) first(k kind, paths []string) any {
	for _, path := range paths {
		if result := r.find(k, path).result; result != nil {
			return result
		}
	}
	return nil
}

func (r *reading) holds(c condition) bool {
	fails := func(t test) bool { return (r.first(t.kind, t.paths) == nil) != t.negated }
	return slices.ContainsFunc(c, func(tests []test) bool { return !slices.ContainsFunc(tests, fails) })
}

func (r *reading) run(steps []step) wire.Object {
	for _, s := range steps {
		if s.given != "" && r.draft[s.given] == nil || r.draft[s.unless] != nil || s.when != nil && !r.holds(s.when) {
			continue
		}
		if s.to != "violations" || r.draft[s.to] == nil {
			r.take(s)
		}
	}
	return r.draft
}

func (r *reading) take(s step) {
	adds := s.to == "details" || s.to == "body" || s.to == "all"
	for _, path := range s.paths {
		f := r.find(s.kind, path)
		// A member that only repeats what is known goes too.
		if known := r.draft[s.to]; f.result == nil || !adds && known != nil && known != f.result {
			continue
		}
		if !s.keep && path == "." {
			clear(r.body)
		} else if !s.keep {
			delete(f.holder, f.key)
		}
		if r.store(s.to, f.result); adds || s.to == "violations" {
			return
		}
	}
}

func (r *reading) store(to string, result any) {
	object, _ := result.(wire.Object)
	switch name, isContext := strings.CutPrefix(to, "context/"); {
	case to == "nowhere":
	case to == "body":
		for name, key := range r.indexOf(object) {
			if _, present := object[key]; present {
				r.indexOf(r.body)[name] = key
			}
		}
		maps.Copy(r.body, object)
	case to == "all":
		r.draft = merged(object, r.draft)
	case to == "details":
		r.draft[to] = merged(object, r.draft[to])
	case isContext:
		r.draft["context"] = merged(wire.Object{name: result}, r.draft["context"])
	default:
		r.draft[to] = result
	}
}

// merged gives a new object with the members of each value that is one. Later ones win.
func merged(values ...any) wire.Object {
	all := wire.Object{}
	for _, value := range values {
		object, _ := value.(wire.Object)
		maps.Copy(all, object)
	}
	return all
}

func (r *reading) find(k kind, path string) found {
	switch {
	case path == ".":
		return found{result: k(r.body, r.head)}
	case path == "@status":
		return found{result: k(float64(r.head.status), r.head)}
	case path == "@content-type":
		return found{result: k(r.head.mediaType(), r.head)}
	case path[0] == '@':
		return found{result: k(r.head.headers[path[1:]], r.head)}
	}
	return r.descend(k, r.body, path, found{})
}

func (r *reading) descend(k kind, value any, path string, at found) found {
	if path == "" {
		at.result = k(value, r.head)
		return at
	}
	name, rest, _ := strings.Cut(path, "/")
	switch value := value.(type) {
	case []any:
		if index, err := strconv.Atoi(name); err == nil && index < len(value) {
			return r.descend(k, value[index], rest, at)
		}
		for i := 0; name == "*" && i < len(value); i++ {
			if f := r.descend(k, value[i], rest, at); f.result != nil {
				return f
			}
		}
	case wire.Object:
		key, named := r.indexOf(value)[name]
		if name == "*" {
			if named = len(value) == 1; named {
				key = slices.Collect(maps.Keys(value))[0]
			}
		}
		if member, present := value[key]; named && present {
			return r.descend(k, member, rest, found{holder: value, key: key})
		}
	}
	return found{}
}

// indexOf gives each key by its plain name. Of two with one name, the later in the order of their characters counts.
func (r *reading) indexOf(object wire.Object) map[string]string {
	index := r.indexes[wire.Identity(object)]
	if index == nil {
		index = make(map[string]string, len(object))
		for key := range object {
			name := plainName(key)
			index[name] = max(index[name], key)
		}
		r.indexes[wire.Identity(object)] = index
	}
	return index
}

// plainName makes one name of traceId, trace_id and Trace-ID. A name that starts with _, as __type, is its own.
func plainName(name string) string {
	if strings.HasPrefix(name, "_") {
		return name
	}
	return strings.Map(func(c rune) rune {
		if c == '_' || c == '-' {
			return -1
		}
		return lowerASCII(c)
	}, name)
}

func lowerASCII(c rune) rune {
	if c >= 'A' && c <= 'Z' {
		return c + 'a' - 'A'
	}
	return c
}
