package errwire

// Between the typed fields of generated code and their wire values.

import (
	"reflect"
	"strconv"
	"time"

	"errwire/internal/wire"
)

// Decimal is an exact number as text, such as "-19.90": digits, perhaps with a minus sign and a fraction, and with no
// exponent. Its digits travel as they are. Other text is sent too, but then does not restore as the generated type.
type Decimal string

func fromStruct(value reflect.Value, fields []wire.Field) map[string]any {
	record := make(map[string]any, len(fields))
	for i, f := range fields {
		if member := value.Field(i); !f.Optional || !member.IsNil() {
			record[f.Name] = fromTyped(member, f.Type)
		}
	}
	return record
}

// fromTyped gives the wire form of all but a json value, which encoding reads and bounds like any other.
func fromTyped(value reflect.Value, declared *wire.Type) any {
	value = reflect.Indirect(value)
	switch declared.Kind {
	case "string", "decimal":
		return value.String()
	case "int64":
		return strconv.FormatInt(value.Int(), 10)
	case "integer":
		return wire.Integer(value.Int())
	case "number":
		return wire.Number(value.Float())
	case "timestamp":
		return wire.Timestamp(value.Interface().(time.Time))
	case "record":
		return fromStruct(value, declared.Fields)
	case "list":
		list := make([]any, value.Len())
		for i := range list {
			list[i] = fromTyped(value.Index(i), declared.Item)
		}
		return list
	case "map":
		object := make(map[string]any, value.Len())
		for key, item := range value.Seq2() {
			object[key.String()] = fromTyped(item, declared.Item)
		}
		return object
	}
	return value.Interface()
}

// fit reads details as their declared types, and keeps the undeclared ones. It fails where they do not fit.
func (d *DefinitionV1) fit(details wire.Object, foreign bool) (wire.Object, bool) {
	return wire.FitFields(d.layout().fields, details, foreign)
}

// typed makes an error of the generated type, with details that came from fit. Its other members are yet to be set.
func (d *DefinitionV1) typed(fitted wire.Object) DeclaredV1 {
	layout := d.layout()
	err := reflect.New(layout.of).Interface().(DeclaredV1)
	assignFields(layout.detailsOf(err), layout.fields, fitted)
	return err
}

func assignFields(target reflect.Value, fields []wire.Field, fitted wire.Object) {
	for i, f := range fields {
		assign(target.Field(i), f.Type, fitted[f.Name])
	}
}

func assign(target reflect.Value, declared *wire.Type, fitted any) {
	if fitted == nil {
		return
	}
	if target.Kind() == reflect.Pointer {
		target.Set(reflect.New(target.Type().Elem()))
		target = target.Elem()
	}
	text, isText := fitted.(string)
	number, _ := fitted.(float64)
	object, _ := fitted.(wire.Object)
	switch declared.Kind {
	case "string", "decimal":
		target.SetString(text)
	case "int64":
		whole, _ := strconv.ParseInt(text, 10, 64)
		target.SetInt(whole)
	case "integer":
		target.SetInt(int64(number))
	case "number":
		if isText {
			number, _ = strconv.ParseFloat(text, 64)
		}
		target.SetFloat(number)
	case "timestamp":
		moment, _ := time.Parse(time.RFC3339, text)
		target.Set(reflect.ValueOf(moment))
	case "record":
		assignFields(target, declared.Fields, object)
	case "list":
		items, _ := fitted.([]any)
		target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
		for i, item := range items {
			assign(target.Index(i), declared.Item, item)
		}
	case "map":
		target.Set(reflect.MakeMapWithSize(target.Type(), len(object)))
		for key, item := range object {
			typed := reflect.New(target.Type().Elem()).Elem()
			assign(typed, declared.Item, item)
			target.SetMapIndex(reflect.ValueOf(key), typed)
		}
	default:
		target.Set(reflect.ValueOf(fitted))
	}
}
