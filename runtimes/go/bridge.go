package errwire

// A program can hold several copies of this package, each under its own import path and with its own types.
// They read each other's errors through what is here.

import "reflect"

// The two aliases name no type of this package, so they are the same type in every copy. A change takes a new method.

// bridge is what one copy does for the others.
type bridge = struct {
	// Export gives the members of one of this copy's errors, or nil.
	Export func(own error) *exported
	// Is and As match another copy's error against a target of this copy.
	Is func(other, target error) bool
	As func(other error, target any) bool
}

type exported = struct {
	// Description is the JSON form for the internal audience, without causes.
	Description        []byte
	Causes             []error
	Frames             []uintptr
	Remote, EndsStream bool
	Translate          func(locales []string) (locale, message, hint string)
}

type bridged interface{ BridgeV1() *bridge }

var ownBridge bridge

func init() {
	ownBridge.Export = export
	ownBridge.Is = func(other, target error) bool { return coded(other).Is(target) }
	ownBridge.As = func(other error, target any) bool { return coded(other).As(target) }
}

// BridgeV1 is for other copies of the runtime in the same program.
func (*ApplicationError) BridgeV1() *bridge { return &ownBridge }

// BridgeV1 is for other copies of the runtime in the same program.
func (*DefinitionV1) BridgeV1() *bridge { return &ownBridge }

// BridgeV1 is for other copies of the runtime in the same program.
func (Category) BridgeV1() *bridge { return &ownBridge }

// otherCopy gives the bridge of the copy that a value's type is from. It is nil for this copy, and for foreign types.
func otherCopy(value any) (other *bridge) {
	source, ok := value.(bridged)
	if !ok {
		return nil
	}
	// The method may be promoted from an embedded pointer or interface that is nil.
	defer func() { _ = recover() }()
	if held := reflect.ValueOf(source); held.Kind() == reflect.Pointer && held.IsNil() {
		source = reflect.New(held.Type().Elem()).Interface().(bridged)
	}
	if other = source.BridgeV1(); other == &ownBridge {
		return nil
	}
	return other
}

func export(own error) *exported {
	e := coded(own)
	if e == nil {
		return nil
	}
	alone, frames := *e, e.StackFrames()
	alone.Causes = nil
	return &exported{
		Description: EncodeOptions{OmitStack: len(frames) > 0}.Encode(&alone),
		Causes:      e.Causes, Frames: frames, Remote: e.Remote, EndsStream: e.endsStream,
		Translate: func(locales []string) (locale, message, hint string) {
			translation := translate(e, locales)
			return translation.Locale, translation.Message, translation.Hint
		},
	}
}

// adopt gives the members of an error that another copy made, and nil for any other.
func adopt(err error) *ApplicationError {
	other := otherCopy(err)
	if other == nil {
		return nil
	}
	from := other.Export(err)
	if from == nil {
		return nil
	}
	e := coded(Decode(from.Description))
	e.Causes, e.sources = from.Causes, []error{err}
	e.Remote, e.endsStream, e.translate = from.Remote, from.EndsStream, from.Translate
	if len(from.Frames) > 0 {
		e.stack = &stack{counters: from.Frames}
	}
	return e
}
