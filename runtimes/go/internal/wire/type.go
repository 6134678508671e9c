package wire

import "slices"

// Type is what a catalog declares a value to be.
type Type struct {
	// Kind is a scalar's name as a catalog writes it, or list, map or record. An enum is a string.
	Kind string
	// Item is the type of a list's items, or of a map's values.
	Item *Type
	// Fields are a record's.
	Fields []Field
}

// Field is one member of the details, of the context or of a record.
type Field struct {
	Name                string
	Type                *Type
	Optional, Sensitive bool
}

// Mark gives the path of each sensitive field that a value of this type can hold, sorted.
func (t *Type) Mark() (paths []string) {
	below := func(step string, inner *Type) {
		for _, path := range inner.Mark() {
			paths = append(paths, step+"."+path)
		}
	}
	if t.Item != nil {
		below("*", t.Item)
	}
	for _, f := range t.Fields {
		if f.Sensitive {
			paths = append(paths, f.Name)
		} else {
			below(f.Name, f.Type)
		}
	}
	slices.Sort(paths)
	return paths
}
