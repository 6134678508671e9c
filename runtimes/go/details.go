package errwire

import (
	"maps"
	"reflect"
	"strconv"
	"strings"
	"time"

	"errwire/internal/wire"
)

// shape is what reflection finds in a generated type.
type shape struct {
	of      reflect.Type
	details int
	fields  []field
}

// field is one member of a generated struct, from a tag such as `errwire:"orderIds,list<int64>?"`.
type field struct {
	name, declared string
	optional       bool
}

func (d *DefinitionV1) layout() *shape {
	d.inspect.Do(func() {
		d.shape.of = reflect.TypeOf(d.Type).Elem()
		// An error without details has only those of the ApplicationError that it embeds.
		if details, _ := d.shape.of.FieldByName("Details"); len(details.Index) == 1 {
			d.shape.details, d.shape.fields = details.Index[0], fieldsOf(details.Type)
		}
	})
	return &d.shape
}

func (s *shape) detailsOf(err DeclaredV1) reflect.Value {
	return reflect.ValueOf(err).Elem().Field(s.details)
}

func fieldsOf(of reflect.Type) []field {
	fields := make([]field, of.NumField())
	for i := range fields {
		f := &fields[i]
		f.name, f.declared, _ = strings.Cut(of.Field(i).Tag.Get("errwire"), ",")
		f.declared, f.optional = strings.CutSuffix(f.declared, "?")
	}
	return fields
}

func fromStruct(value reflect.Value, fields []field) map[string]any {
	record := make(map[string]any, len(fields))
	for i, f := range fields {
		if member := value.Field(i); !f.optional || !member.IsNil() {
			record[f.name] = fromTyped(member, f.declared)
		}
	}
	return record
}

// fromTyped gives the wire form of all but a json value, which encoding reads and bounds like any other.
func fromTyped(value reflect.Value, declared string) any {
	switch value.Kind() {
	case reflect.Pointer:
		return fromTyped(value.Elem(), declared)
	case reflect.String:
		return value.String()
	case reflect.Int64:
		if declared == "int64" {
			return strconv.FormatInt(value.Int(), 10)
		}
		return wire.Integer(value.Int())
	case reflect.Float64:
		return wire.Number(value.Float())
	case reflect.Struct:
		return wire.Timestamp(value.Interface().(time.Time))
	case reflect.Slice:
		list := make([]any, value.Len())
		for i := range list {
			list[i] = fromTyped(value.Index(i), wire.ItemType(declared))
		}
		return list
	}
	return value.Interface()
}

// fit reads details as their declared types, and keeps the undeclared ones. It fails where they do not fit.
func (d *DefinitionV1) fit(details wire.Object, foreign bool) (wire.Object, bool) {
	fitted := maps.Clone(details)
	for _, f := range d.layout().fields {
		value, present := details[f.name]
		if f.optional && value == nil {
			delete(fitted, f.name)
			continue
		}
		value, ok := wire.Fit(f.declared, value, foreign)
		if !ok || !present {
			return nil, false
		}
		fitted[f.name] = value
	}
	return fitted, true
}

// typed makes an error of the generated type, with details that came from fit. Its other members are yet to be set.
func (d *DefinitionV1) typed(fitted wire.Object) DeclaredV1 {
	layout := d.layout()
	err := reflect.New(layout.of).Interface().(DeclaredV1)
	for i, f := range layout.fields {
		assign(layout.detailsOf(err).Field(i), fitted[f.name])
	}
	return err
}

func assign(target reflect.Value, fitted any) {
	if fitted == nil {
		return
	}
	text, isText := fitted.(string)
	number, _ := fitted.(float64)
	switch target.Kind() {
	case reflect.Pointer:
		target.Set(reflect.New(target.Type().Elem()))
		assign(target.Elem(), fitted)
	case reflect.String:
		target.SetString(text)
	case reflect.Int64:
		whole := int64(number)
		if isText {
			whole, _ = strconv.ParseInt(text, 10, 64)
		}
		target.SetInt(whole)
	case reflect.Float64:
		if isText {
			number, _ = strconv.ParseFloat(text, 64)
		}
		target.SetFloat(number)
	case reflect.Struct:
		moment, _ := time.Parse(time.RFC3339, text)
		target.Set(reflect.ValueOf(moment))
	case reflect.Slice:
		items, _ := fitted.([]any)
		target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
		for i, item := range items {
			assign(target.Index(i), item)
		}
	default:
		target.Set(reflect.ValueOf(fitted))
	}
}
