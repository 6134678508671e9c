package main

// Between the protocol's tagged values and Go's own.

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// nativeText puts ill-formed text where U+E000 stands for it.
func nativeText(text string) string {
	return strings.ReplaceAll(text, "\ue000", "\x80")
}

func nativeValues(values object) object {
	native := object{}
	for key, value := range values {
		native[nativeText(key)] = nativeValue(value)
	}
	return native
}

type unreadable string

func (u unreadable) MarshalJSON() ([]byte, error) { panic(string(u)) }

var tags = map[string]func(content string) any{
	"$int64":      func(content string) any { return must(strconv.ParseInt(content, 10, 64)) },
	"$float":      func(content string) any { return must(strconv.ParseFloat(content, 64)) },
	"$timestamp":  func(content string) any { return must(time.Parse(time.RFC3339, content)) },
	"$bytes":      func(content string) any { return must(base64.StdEncoding.DecodeString(content)) },
	"$error":      func(content string) any { return errors.New(content) },
	"$unreadable": func(content string) any { return unreadable(content) },
	"$circular": func(content string) any {
		circular := object{}
		circular[content] = circular
		return circular
	},
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func nativeValue(value any) any {
	switch value := value.(type) {
	case string:
		return nativeText(value)
	case json.Number:
		if whole, err := value.Int64(); err == nil {
			return whole
		}
		return must(value.Float64())
	case []any:
		list := make([]any, len(value))
		for i, item := range value {
			list[i] = nativeValue(item)
		}
		return list
	case object:
		for tag, content := range value {
			if native := tags[tag]; native != nil && len(value) == 1 {
				return native(content.(string))
			}
		}
		return nativeValues(value)
	}
	return value
}

// declaration gives a generated field's name on the wire, and its type as the catalog writes it.
func declaration(field reflect.StructField) (name, declared string) {
	name, declared, _ = strings.Cut(field.Tag.Get("errwire"), ",")
	return name, strings.TrimSuffix(declared, ",sensitive")
}

func typedStruct(of reflect.Type, values object) reflect.Value {
	typed := reflect.New(of).Elem()
	for i := range of.NumField() {
		name, _ := declaration(of.Field(i))
		set(typed.Field(i), values[name])
	}
	return typed
}

func set(target reflect.Value, value any) {
	switch {
	case value == nil:
	case target.Kind() == reflect.Pointer:
		target.Set(reflect.New(target.Type().Elem()))
		set(target.Elem(), value)
	case target.Kind() == reflect.Slice:
		items := value.([]any)
		target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
		for i, item := range items {
			set(target.Index(i), item)
		}
	case target.Kind() == reflect.Map:
		target.Set(reflect.MakeMap(target.Type()))
		for key, item := range value.(object) {
			typed := reflect.New(target.Type().Elem()).Elem()
			set(typed, item)
			target.SetMapIndex(reflect.ValueOf(key), typed)
		}
	case isRecord(target):
		target.Set(typedStruct(target.Type(), value.(object)))
	default:
		target.Set(reflect.ValueOf(value).Convert(target.Type()))
	}
}

func isRecord(value reflect.Value) bool {
	return value.Kind() == reflect.Struct && value.Type() != reflect.TypeFor[time.Time]()
}

// putTagged replaces each declared detail with what its typed field holds. The undeclared ones stay.
func putTagged(details object, typed reflect.Value) {
	for i := range typed.NumField() {
		if name, declared := declaration(typed.Type().Field(i)); strings.HasSuffix(declared, "?") && typed.Field(i).IsNil() {
			delete(details, name)
		} else {
			details[name] = tagged(typed.Field(i), strings.HasSuffix("<"+strings.TrimRight(declared, ">?"), "<int64"))
		}
	}
}

func tagged(value reflect.Value, isInt64 bool) any {
	switch kind := value.Kind(); {
	case kind == reflect.Pointer:
		return tagged(value.Elem(), isInt64)
	case kind == reflect.Slice:
		list := make([]any, value.Len())
		for i := range list {
			list[i] = tagged(value.Index(i), isInt64)
		}
		return list
	case kind == reflect.Map:
		values := object{}
		for key, item := range value.Seq2() {
			values[key.String()] = tagged(item, isInt64)
		}
		return values
	case isRecord(value):
		fields := object{}
		putTagged(fields, value)
		return fields
	case kind == reflect.Struct:
		return object{"$timestamp": value.Interface().(time.Time).Format("2006-01-02T15:04:05.000Z07:00")}
	case isInt64:
		return object{"$int64": strconv.FormatInt(value.Int(), 10)}
	case kind == reflect.Float64 && (math.IsNaN(value.Float()) || math.IsInf(value.Float(), 0)):
		name := strconv.FormatFloat(value.Float(), 'g', -1, 64)
		return object{"$float": strings.NewReplacer("+Inf", "Infinity", "-Inf", "-Infinity").Replace(name)}
	}
	return value.Interface()
}
