package main

import (
	"context"
	"net/http"

	"errwire"
	"errwire/errwireboundary"
	"errwire/errwirehttp"
	"errwire/errwirepb"
)

// headerLines are pairs of a name and a value. Each character of a value is one byte.
type headerLines [][2]string

func (lines headerLines) header() http.Header {
	header := http.Header{}
	for _, line := range lines {
		var value []byte
		for _, character := range line[1] {
			value = append(value, byte(character))
		}
		header.Add(line[0], string(value))
	}
	return header
}

func (in input) readResponse() error {
	return errwirehttp.FromHTTP(in.Status, in.Headers.header(), in.Payload, in.catalogs()...)
}

func (in input) readStatus() error {
	return errwirepb.DecodeStatus(in.Payload, in.catalogs()...)
}

type failedRequest struct {
	Method, Path string
	Headers      headerLines
}

type boundaryOptions struct {
	Audience errwire.Audience
	Forward  []string
	Format   errwire.Format
}

func respond(err error, request failedRequest, given boundaryOptions) object {
	boundary := errwireboundary.New(errwireboundary.Options{
		Audience: given.Audience, Forward: given.Forward, Format: given.Format,
		OnError: func(context.Context, errwire.Report) {},
	})
	failed := errwireboundary.Request{Method: request.Method, Path: request.Path, Header: request.Headers.header()}
	answer := boundary.Answer(context.Background(), err, failed)
	var lines headerLines
	for name, values := range answer.Header {
		for _, value := range values {
			lines = append(lines, [2]string{name, value})
		}
	}
	return object{"status": answer.Status, "headers": lines, "payload": answer.Body()}
}
