// Times a round trip with three causes and their stacks, and prints the nanoseconds of one call in each round as JSON.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"log"
	"os"
	"runtime"
	"time"

	cockroach "github.com/cockroachdb/errors"

	"benchmark/bench"
	"errwire"
)

const (
	rounds    = 41
	roundTime = 20 * time.Millisecond
)

// plain holds what errwire writes for the error. Being typed throughout, it is the fastest case for encoding/json.
type plain struct {
	Category      string   `json:"category"`
	Status        int      `json:"status"`
	Code          string   `json:"code"`
	Message       string   `json:"message"`
	Retryable     bool     `json:"retryable"`
	Domain        string   `json:"domain,omitempty"`
	Details       *details `json:"details,omitempty"`
	CorrelationID string   `json:"correlation_id,omitempty"`
	Type          string   `json:"type"`
	Cause         string   `json:"cause,omitempty"`
	StackTrace    string   `json:"stack_trace"`
	Causes        []plain  `json:"causes,omitempty"`
}

type details struct {
	OrderID  string `json:"orderId"`
	Customer string `json:"customer"`
	Attempt  int64  `json:"attempt"`
}

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// subjects gives the round trips. Each reports whether the error came back, so that none can skip its work.
func subjects() map[string]func() bool {
	var cause error
	peer := cockroach.New("The connection was reset.")
	for _, message := range []string{"The connection was reset.", "The query failed.", "The store is down."} {
		if cause != nil {
			peer = cockroach.Wrap(peer, message)
		}
		cause = errwire.New(errwire.Unavailable, message, errwire.WithCause(cause))
	}
	ours := bench.NewOrderNotFound(bench.OrderNotFoundDetails{OrderID: "42", Customer: "c-1007", Attempt: 3},
		errwire.WithCorrelationID("req-1"), errwire.WithCause(cause))
	peer = cockroach.WithDetail(cockroach.Wrap(peer, ours.Message), "orderId=42 customer=c-1007 attempt=3 correlation_id=req-1")

	var floor plain
	must(json.Unmarshal(errwire.Encode(ours), &floor))
	if text, _ := json.Marshal(floor); len(text) != len(errwire.Encode(ours)) {
		must(errors.New("the floor does not hold the same content"))
	}

	return map[string]func() bool{
		"errwire": func() bool {
			got, ok := errwire.Decode(errwire.Encode(ours), bench.Catalog).(*bench.OrderNotFoundError)
			return ok && got.Details.Attempt == 3
		},
		"floor": func() bool {
			var got plain
			text, err := json.Marshal(&floor)
			return err == nil && json.Unmarshal(text, &got) == nil && got.Details.Attempt == 3
		},
		"cockroachdb/errors": func() bool {
			var got cockroach.EncodedError
			encoded := cockroach.EncodeError(context.Background(), peer)
			data, err := encoded.Marshal()
			return err == nil && got.Unmarshal(data) == nil && cockroach.DecodeError(context.Background(), got) != nil
		},
	}
}

// measure gives the nanoseconds of one call.
func measure(subject func() bool) float64 {
	// No subject pays for the garbage of the one before it.
	runtime.GC()
	start, calls := time.Now(), 0
	for ; time.Since(start) < roundTime; calls += 10 {
		for range 10 {
			if !subject() {
				must(errors.New("a round trip lost the error"))
			}
		}
	}
	return float64(time.Since(start).Nanoseconds()) / float64(calls)
}

func main() {
	all, times := subjects(), map[string][]float64{}
	for _, subject := range all {
		measure(subject)
	}
	for range rounds {
		// The order of a map changes from round to round.
		for name, subject := range all {
			times[name] = append(times[name], measure(subject))
		}
	}
	must(json.NewEncoder(os.Stdout).Encode(times))
}
