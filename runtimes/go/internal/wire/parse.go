package wire

import (
	"strconv"
	"strings"
)

// Parse reads JSON text by the strict grammar. An integer beyond ±2^53 becomes a decimal string, and of two equal keys
// the later wins. The result is in wire form once it has been through [Settle].
func Parse(text string) (value any, ok bool) {
	return parse(text, nil)
}

func parse(text string, order KeyOrder) (value any, ok bool) {
	p := parser{text: WellFormed(text), order: order}
	value = p.value(0)
	p.peek()
	return value, !p.failed && p.at == len(p.text)
}

// ParseBytes is [Parse] for a whole message, which may start with a byte-order mark.
func ParseBytes(data []byte) (any, Refusal) {
	if len(data) > MaxBytes {
		return nil, TooLarge
	}
	if value, ok := Parse(strings.TrimPrefix(string(data), "\ufeff")); ok {
		return value, ""
	}
	return nil, NotJSON
}

// Settle turns a value that was just read into wire form, in place. It fails on one with too many levels.
func Settle(value any, level int) (settled any, ok bool) {
	switch content := value.(type) {
	case float64:
		// Only zero and what is not finite have another form, and boxing the rest again would allocate.
		if content == 0 || content-content != 0 {
			return Number(content), true
		}
	case []any:
		ok = level < MaxValueLevels
		for i := 0; ok && i < len(content); i++ {
			content[i], ok = Settle(content[i], level+1)
		}
		return value, ok
	case Object:
		if level >= MaxValueLevels {
			return value, false
		}
		for key, item := range content {
			if content[key], ok = Settle(item, level+1); !ok {
				return value, false
			}
		}
	}
	return value, true
}

// Nothing within the limits is nested deeper. What is, is checked without recursion and not kept.
const maxDepth = 2*(MaxLevels+2) + MaxValueLevels + 2

type parser struct {
	text   string
	at     int
	failed bool
	order  KeyOrder
}

// peek skips white space, and gives the next byte, or 0 at the end.
func (p *parser) peek() byte {
	for ; p.at < len(p.text); p.at++ {
		if c := p.text[p.at]; c != ' ' && c != '\n' && c != '\r' && c != '\t' {
			return c
		}
	}
	return 0
}

func (p *parser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

func (p *parser) expect(c byte) {
	if !p.take(c) {
		p.fail()
	}
}

// fail also moves to the end, where every loop stops.
func (p *parser) fail() {
	p.failed, p.at = true, len(p.text)
}

func (p *parser) value(depth int) any {
	switch c := p.peek(); {
	case c != '{' && c != '[':
		return p.scalar()
	case depth > maxDepth:
		p.skipNested()
		return []any{}
	case c == '[':
		p.at++
		list := []any{}
		for more := p.peek() != ']'; more; more = p.take(',') {
			list = append(list, p.value(depth+1))
		}
		p.expect(']')
		return list
	}
	p.at++
	object := Object{}
	for more := p.peek() != '}'; more; more = p.take(',') {
		key := p.key()
		if p.order != nil {
			p.order.note(object, key)
		}
		object[key] = p.value(depth + 1)
	}
	p.expect('}')
	return object
}

func (p *parser) key() string {
	p.expect('"')
	key := p.quoted()
	p.expect(':')
	return key
}

func (p *parser) skipNested() {
	var closers []byte
	for !p.failed {
		if len(closers) > 0 && closers[len(closers)-1] == '}' {
			p.key()
		}
		if opener := p.peek(); opener == '{' || opener == '[' {
			p.at++
			// In ASCII, each closing bracket stands two places after its opening one.
			if closer := opener + 2; !p.take(closer) {
				closers = append(closers, closer)
				continue
			}
		} else {
			p.scalar()
		}
		for len(closers) > 0 && !p.take(',') {
			p.expect(closers[len(closers)-1])
			closers = closers[:len(closers)-1]
		}
		if len(closers) == 0 {
			return
		}
	}
}

func (p *parser) scalar() any {
	switch {
	case p.take('"'):
		return p.quoted()
	case p.word("true"):
		return true
	case p.word("false"):
		return false
	case p.word("null"):
		return nil
	}
	return p.number()
}

func (p *parser) word(word string) bool {
	found := strings.HasPrefix(p.text[p.at:], word)
	if found {
		p.at += len(word)
	}
	return found
}

func (p *parser) digits() string {
	start := p.at
	for p.at < len(p.text) && p.text[p.at] >= '0' && p.text[p.at] <= '9' {
		p.at++
	}
	if p.at == start {
		p.fail()
		return ""
	}
	return p.text[start:p.at]
}

func (p *parser) number() any {
	start := p.at
	p.word("-")
	whole := "0"
	if !p.word("0") {
		whole = p.digits()
	}
	end := p.at
	if p.word(".") {
		p.digits()
	}
	if p.word("e") || p.word("E") {
		_ = p.word("+") || p.word("-")
		p.digits()
	}
	if p.failed {
		return nil
	}
	// Digits of equal length compare as their numbers do.
	const largest = "9007199254740992"
	if p.at == end && (len(whole) > len(largest) || len(whole) == len(largest) && whole > largest) {
		return p.text[start:end]
	}
	// The one error left is that of range, which comes with an infinity.
	number, _ := strconv.ParseFloat(p.text[start:p.at], 64)
	return number
}
