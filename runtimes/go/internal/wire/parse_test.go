package wire

import (
	"encoding/json"
	"math"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"errwire/internal/testing/check"
)

// encoding/json is the oracle, for the grammar and for every value that it does not round.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		`{"a":[1,-0.5e+3,true,false,null],"a":{"\u00e9\ud83d\ude00\ud800\/":""}}`, `[1,]`, `{"a":1,}`, `01`, `1.`, `-`, `"\x"`,
		"\"\t\"", "1\x00", `"\u+123"`, `[{"a":[]},{}]`, "\"\xe2\x82\"", `9007199254740993`, `1e999`, " \r\n[ ]\t",
	} {
		f.Add(seed)
	}
	huge := regexp.MustCompile(`\d{16}`)
	f.Fuzz(func(t *testing.T, text string) {
		value, ok := Parse(text)
		if len(text) > 5000 {
			return
		}
		check.Equal(t, ok, json.Valid([]byte(text)))
		deep := strings.Repeat("[", maxDepth+2) + text + strings.Repeat("]", maxDepth+2)
		_, deepOK := Parse(deep)
		check.Equal(t, deepOK, json.Valid([]byte(deep)))

		value, shallow := Settle(value, 0)
		if !ok || !shallow {
			return
		}
		var want any
		if json.Unmarshal([]byte(WellFormed(text)), &want) == nil && !huge.MatchString(text) {
			check.Equal(t, value, want)
		}
		again, _ := Parse(string(AppendValue(nil, value)))
		check.Equal(t, again, value)
	})
}

func FuzzText(f *testing.F) {
	f.Add("a\xf0\x9f\x98界\xed\xa0\x80😀", uint8(7))
	f.Fuzz(func(t *testing.T, text string, size uint8) {
		mended := WellFormed(text)
		check.Equal(t, strings.ReplaceAll(mended, "\ufffd", ""), strings.ReplaceAll(strings.ToValidUTF8(text, "\ufffd"), "\ufffd", ""))
		clipped := Clip(mended, int(size)+3)
		check.Equal(t, utf8.ValidString(mended) && utf8.ValidString(clipped) && len(clipped) <= int(size)+3, true)
	})
}

func FuzzRender(f *testing.F) {
	f.Add("{{{a}}} {b} {a {} }} {é}")
	token := regexp.MustCompile(`\{\{|\}\}|\{\w+\}`)
	f.Fuzz(func(t *testing.T, template string) {
		check.Equal(t, Render(template, Object{"a": "{b}"}), token.ReplaceAllStringFunc(template, func(found string) string {
			return map[string]string{"{{": "{", "}}": "}", "{a}": "{b}"}[found]
		}))
	})
}

// What fits is in wire form, and fits again as it is.
func FuzzFit(f *testing.F) {
	for _, seed := range []string{"-007", "1e999", "False", "0001-01-01T00:00:00,5Z", "2026-02-28t08:00:00.1239-23:59", `[["1"]]`, `{"a":"1.50"}`} {
		f.Add(seed)
	}
	holder := func(kind string, item *Type) *Type { return &Type{Kind: kind, Item: item} }
	decimal := &Type{Kind: "decimal"}
	types := []*Type{
		{Kind: "boolean"}, {Kind: "integer"}, {Kind: "number"}, {Kind: "int64"}, {Kind: "timestamp"}, {Kind: "json"}, decimal,
		holder("list", holder("list", &Type{Kind: "int64"})), holder("list", &Type{Kind: "timestamp"}), holder("map", decimal),
		{Kind: "record", Fields: []Field{{Name: "a", Type: decimal}}},
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, declared := range types {
			if fitted, ok := fit(declared, WellFormed(text), true); ok {
				parsed, _ := Parse(string(AppendValue(nil, fitted)))
				if again, ok := fit(declared, parsed, false); !ok || Canonical(again) != Canonical(fitted) {
					t.Errorf("%s: %q gives %v, and then %v", declared.Kind, text, fitted, again)
				}
			}
		}
	})
}

func TestCanonicalJSONIsThatOfECMAScript(t *testing.T) {
	value := Object{"\ue000": 1e21, "😀": 1e-7, "b": []any{1e20, 0.000001, math.MaxFloat64}, "a": "\x7f\x1f\u2028</"}
	check.Equal(t, Canonical(value),
		"{\"a\":\"\x7f\\u001f\u2028</\",\"b\":[100000000000000000000,0.000001,1.7976931348623157e+308],\"😀\":1e-7,\"\ue000\":1e+21}")
}
