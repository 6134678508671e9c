package main

import (
	"errwire"
	"errwire/errwirepb"
)

type input struct {
	Form     string
	Payload  []byte
	Catalogs []string
	Status   int
	Headers  headerLines
}

func (in input) catalogs() (given []*errwire.Catalog) {
	for _, domain := range in.Catalogs {
		given = append(given, lookUp(catalogs, domain))
	}
	return given
}

func (in input) read() error {
	if in.Form == "binary" {
		return errwirepb.Decode(in.Payload, in.catalogs()...)
	}
	return errwire.Decode(in.Payload, in.catalogs()...)
}

type output struct {
	Form     string
	Audience errwire.Audience
	Stack    bool
}

var formats = map[string]errwire.Format{"json": errwire.FormatNative, "pip": errwire.FormatPip, "pip4": errwire.FormatPip4}

func (out output) write(err error) []byte {
	if out.Form == "binary" {
		return errwirepb.EncodeOptions{Audience: out.Audience, OmitStack: !out.Stack}.Encode(err)
	}
	return errwire.EncodeOptions{Audience: out.Audience, OmitStack: !out.Stack, Format: formats[out.Form]}.Encode(err)
}
