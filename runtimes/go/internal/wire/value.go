package wire

import (
	"encoding"
	"encoding/base64"
	"encoding/json"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"time"
)

// Object is a JSON object in wire form: its values are nil, bool, float64, string, []any or Object.
type Object = map[string]any

// Unreadable stands in for what panics or fails when it is read.
const Unreadable = "[unreadable]"

// Record gives the wire form of details and the like, as a fresh copy. It is nil where there is nothing.
func (w *Walk) Record(record map[string]any) Object {
	if len(record) == 0 {
		return nil
	}
	object, _ := w.Value(record, 0).(Object)
	return object
}

// Value gives the wire form of any value, as a fresh copy, and never panics.
// The level is the number of objects and arrays that the value stands in.
func (w *Walk) Value(value any, level int) any {
	switch typed := value.(type) {
	case nil, bool:
		return value
	case string:
		if text := w.Text(typed); text != typed {
			return text
		}
		// To put it into an interface again would allocate.
		return value
	case float64:
		return Number(typed)
	case int:
		return Integer(int64(typed))
	case int64:
		return Integer(typed)
	}
	return w.guarded(value, level)
}

func (w *Walk) guarded(value any, level int) (result any) {
	held := len(w.holders)
	defer func() {
		w.holders = w.holders[:held]
		if recover() != nil {
			result, w.Cut = Unreadable, true
		}
	}()
	reflected := reflect.ValueOf(value)
	if reflected.Kind() == reflect.Pointer && reflected.IsNil() {
		return nil
	}
	switch value := value.(type) {
	case time.Time:
		return Timestamp(value)
	case *time.Time:
		return Timestamp(*value)
	case time.Duration:
		return value.String()
	case *big.Int:
		return w.Text(value.String())
	case json.Number:
		return w.parsed([]byte(value), nil, level)
	case error:
		if w.Message != nil {
			return w.Text(w.Message(value))
		}
		return w.Text(value.Error())
	case json.Marshaler:
		text, err := value.MarshalJSON()
		return w.parsed(text, err, level)
	case encoding.TextMarshaler:
		text, err := value.MarshalText()
		if err != nil {
			w.Cut = true
			return Unreadable
		}
		return w.Text(string(text))
	}
	return w.byKind(reflected, level)
}

func (w *Walk) parsed(text []byte, err error, level int) any {
	if err == nil && len(text) <= room {
		if value, ok := Parse(string(text)); ok {
			return w.Value(value, level)
		}
	}
	w.Cut = true
	return Unreadable
}

func (w *Walk) byKind(value reflect.Value, level int) any {
	switch kind := value.Kind(); {
	case kind == reflect.String:
		return w.Text(value.String())
	case kind == reflect.Bool:
		return value.Bool()
	case value.CanInt():
		return Integer(value.Int())
	case value.CanUint() && value.Uint() > MaxInteger:
		return strconv.FormatUint(value.Uint(), 10)
	case value.CanUint():
		return float64(value.Uint())
	case value.CanFloat():
		// Widening a float32 would turn 0.1 into 0.10000000149011612.
		number, _ := strconv.ParseFloat(strconv.FormatFloat(value.Float(), 'g', -1, value.Type().Bits()), 64)
		return Number(number)
	case value.CanComplex():
		return strconv.FormatComplex(value.Complex(), 'g', -1, value.Type().Bits())
	case kind == reflect.Slice && value.Type().Elem().Kind() == reflect.Uint8:
		// More than this cannot fit into a description, and is cut as text.
		return w.Text(base64.StdEncoding.EncodeToString(value.Bytes()[:min(value.Len(), MaxBytes)]))
	case !hasForm(kind):
		return nil
	}
	return w.container(value, level)
}

// hasForm is false for what JSON leaves out.
func hasForm(kind reflect.Kind) bool {
	return kind != reflect.Func && kind != reflect.Chan && kind != reflect.UnsafePointer
}

// Number is the wire form of a float.
func Number(number float64) any {
	switch {
	case math.IsNaN(number):
		return "NaN"
	case math.IsInf(number, 1):
		return "Infinity"
	case math.IsInf(number, -1):
		return "-Infinity"
	case number == 0:
		return 0.0
	}
	return number
}

// Integer is the wire form of an integer: a decimal string where a double would round it.
func Integer(integer int64) any {
	if integer > MaxInteger || integer < -MaxInteger {
		return strconv.FormatInt(integer, 10)
	}
	return float64(integer)
}

// Timestamp is the wire form of a time: nil outside the years 0001 to 9999.
func Timestamp(moment time.Time) any {
	moment = moment.UTC()
	if moment.Year() < 1 || moment.Year() > 9999 {
		return nil
	}
	return moment.Format("2006-01-02T15:04:05.000Z")
}
