package errwire

import (
	"reflect"
	"strings"
	"sync"
	"time"

	"errwire/internal/wire"
)

// shape is what reflection finds in a generated type.
type shape struct {
	of      reflect.Type
	details int
	fields  []wire.Field
	mark    []string
}

func (d *DefinitionV1) layout() *shape {
	d.inspect.Do(func() {
		d.shape.of = reflect.TypeOf(d.Type).Elem()
		// An error without details has only those of the ApplicationError that it embeds.
		if details, _ := d.shape.of.FieldByName("Details"); len(details.Index) == 1 {
			record := recordOf(details.Type)
			d.shape.details, d.shape.fields, d.shape.mark = details.Index[0], record.Fields, record.Mark()
		}
	})
	return &d.shape
}

func (s *shape) detailsOf(err DeclaredV1) reflect.Value {
	return reflect.ValueOf(err).Elem().Field(s.details)
}

var recordsByType sync.Map

// recordOf reads the tags of a generated struct, such as `errwire:"orderIds,list<int64>?,sensitive"`.
func recordOf(of reflect.Type) *wire.Type {
	if known, ok := recordsByType.Load(of); ok {
		return known.(*wire.Type)
	}
	record := &wire.Type{Kind: "record", Fields: make([]wire.Field, of.NumField())}
	for i := range record.Fields {
		name, declared, _ := strings.Cut(of.Field(i).Tag.Get("errwire"), ",")
		declared, sensitive := strings.CutSuffix(declared, ",sensitive")
		declared, optional := strings.CutSuffix(declared, "?")
		record.Fields[i] = wire.Field{Name: name, Type: typeOf(of.Field(i).Type, declared), Optional: optional, Sensitive: sensitive}
	}
	recordsByType.Store(of, record)
	return record
}

func typeOf(of reflect.Type, declared string) *wire.Type {
	if of.Kind() == reflect.Pointer {
		of = of.Elem()
	}
	if kind, item, holds := strings.Cut(declared, "<"); holds {
		return &wire.Type{Kind: kind, Item: typeOf(of.Elem(), strings.TrimSuffix(item, ">"))}
	}
	if of.Kind() == reflect.Struct && of != reflect.TypeFor[time.Time]() {
		return recordOf(of)
	}
	return &wire.Type{Kind: declared}
}
