// The Go testee. docs/reference/testee.md defines what it does.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"runtime/debug"

	"errwire"
)

type request struct {
	ID      int
	Op      string
	Errors  []node
	Input   input
	Output  output
	Locales []string
	Request failedRequest
	Options boundaryOptions
}

type object = map[string]any

func answer(r request) (answer object) {
	defer func() {
		if failure := recover(); failure != nil {
			answer = object{"failure": fmt.Sprintf("%v\n%s", failure, debug.Stack())}
		}
	}()
	switch r.Op {
	case "raise":
		return object{"payload": r.Output.write(build(r.Errors))}
	case "restore":
		return object{"error": report(r.Input.read())}
	case "relay":
		return object{"payload": r.Output.write(r.Input.read())}
	case "response":
		return object{"error": report(r.Input.readResponse())}
	case "status":
		return object{"error": report(r.Input.readStatus())}
	case "answer":
		return respond(build(r.Errors), r.Request, r.Options)
	case "localize":
		return object{"text": errwire.Localize(build(r.Errors), r.Locales...)}
	case "hint":
		return object{"text": errwire.LocalizeHint(build(r.Errors), r.Locales...)}
	case "log":
		return object{"texts": prints(build(r.Errors))}
	}
	panic("there is no op " + r.Op)
}

func main() {
	requests, answers := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	requests.UseNumber()
	err := answers.Encode(object{"id": 0, "protocol": 1, "features": []string{"binary", "pip", "localize", "cycles", "records", "masking", "responses", "statuses", "answers"}})
	for err == nil {
		var r request
		if err = requests.Decode(&r); err == nil {
			line := answer(r)
			line["id"] = r.ID
			err = answers.Encode(line)
		}
	}
	if !errors.Is(err, io.EOF) {
		log.Fatal(err)
	}
}
