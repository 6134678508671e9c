package foreign

import (
	"maps"
	"slices"
	"strconv"

	"errwire/internal/wire"
)

// A path is repeated for each error below it, so without these a small body could ask for gigabytes.
const (
	maxValues    = 10_000
	maxPathBytes = 256
	maxDepth     = 32
	noItem       = -1
)

// readItem gives one error, if the value is an object that says anything of one.
func readItem(value any) (item wire.Object, field string) {
	object, _ := value.(wire.Object)
	for _, member := range object {
		switch member.(type) {
		// An object of nothing but lists and objects holds the errors of fields that may well be called name or path.
		case string, float64, bool:
			item = newReading(maps.Clone(object), noHead).run(violationSteps)
			if field, _ = item["field"].(string); field == "" && item["description"] == nil && item["code"] == nil {
				return nil, ""
			}
			return item, field
		}
	}
	return nil, ""
}

func below(path, inner string) string {
	if path != "" && inner != "" && inner[0] != '[' {
		return path + "." + inner
	}
	return path + inner
}

type collector struct {
	found       []any
	visited     int
	onlyInLists bool
	order       wire.KeyOrder
}

func (c *collector) visit(value any, path string, depth, index int) bool {
	if c.visited++; c.visited > maxValues || depth > maxDepth || len(path) > maxPathBytes {
		return false
	}
	if text, isText := value.(string); isText {
		c.found = append(c.found, wire.Object{"field": path, "description": text})
		return depth > 0 && (index != noItem || !c.onlyInLists)
	}
	object, isObject := value.(wire.Object)
	if index != noItem || !c.onlyInLists && depth > 0 && newReading(object, noHead).first(asText, errorMarks) != nil {
		if item, field := readItem(value); item != nil {
			if field != path {
				item["field"] = below(path, field)
			}
			c.found = append(c.found, item)
			return true
		}
	}
	if index != noItem {
		path += "[" + strconv.Itoa(index) + "]"
	}
	list, isList := value.([]any)
	for i, each := range list {
		if !c.visit(each, path, depth+1, i) {
			return false
		}
	}
	for _, key := range c.order.Of(object) {
		inner := path
		if !slices.Contains(wholeObjectKeys, plainName(key)) {
			inner = below(path, pathOf(key))
		}
		if !c.visit(object[key], inner, depth+1, noItem) {
			return false
		}
	}
	return isList || isObject
}

// asViolations reads field errors: a list of objects or of texts, or a map from fields to those, at any depth.
// It gives nothing unless all that the value holds is an error, so that the caller keeps the whole value.
func asViolations(value any, h *head) any {
	c := collector{found: []any{}, order: h.order}
	fits := c.visit(value, "", 0, noItem)
	return only(fits, c.found)
}

// asFieldLists is the same where nothing but the shape tells them from other data: at least one, and each in a list.
func asFieldLists(value any, h *head) any {
	c := collector{onlyInLists: true, order: h.order}
	fits := c.visit(value, "", 0, noItem)
	return only(fits && len(c.found) > 0, c.found)
}

func asFieldError(value any, _ *head) any {
	_, field := readItem(value)
	return only(field != "", true)
}

// asPlainError is an error that names no field.
func asPlainError(value any, _ *head) any {
	item, field := readItem(value)
	return only(item != nil && field == "", true)
}
