package wire

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// KeyOrder holds the keys of parsed objects as they came, which a map forgets.
type KeyOrder map[any][]string

// ParseInOrder is [Parse] for a whole message whose order of keys matters.
func ParseInOrder(data []byte) (value any, order KeyOrder, ok bool) {
	order = KeyOrder{}
	value, ok = parse(strings.TrimPrefix(string(data), "\ufeff"), order)
	return value, order, ok
}

// Identity tells one object from another, as the key of a map.
func Identity(object Object) any {
	return reflect.ValueOf(object).UnsafePointer()
}

func (o KeyOrder) note(object Object, key string) {
	if _, repeated := object[key]; !repeated {
		o[Identity(object)] = append(o[Identity(object)], key)
	}
}

// Of gives the keys that the object still has, as they came. Indexes are first and ascend, as JavaScript has them.
func (o KeyOrder) Of(object Object) []string {
	keys := slices.DeleteFunc(slices.Clone(o[Identity(object)]), func(key string) bool {
		_, present := object[key]
		return !present
	})
	if len(keys) != len(object) {
		keys = SortedKeys(nil, object)
	}
	slices.SortStableFunc(keys, func(a, b string) int { return cmp.Compare(rank(a), rank(b)) })
	return keys
}

func rank(key string) uint64 {
	if key == "" || key[0] > '9' || key[0] == '0' && key != "0" {
		return math.MaxUint32
	}
	index, err := strconv.ParseUint(key, 10, 32)
	if err != nil {
		return math.MaxUint32
	}
	return index
}
