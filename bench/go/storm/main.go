// Sends 100,000 failing requests through the HTTP boundary on loopback, 100 at a time. It prints what it counted and the
// live heap after each tenth, as JSON, and fails on a wrong ID, a lost report or a heap that grows.
package main

import (
	"context"
	"encoding/json"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"runtime"
	"strconv"
	"sync"
	"sync/atomic"

	"benchmark/bench"
	"errwire"
	"errwire/errwirehttp"
)

const requests, concurrency, stages = 100_000, 100, 10

func main() {
	var wrong, reported atomic.Int64
	server := httptest.NewServer(errwirehttp.Middleware(errwirehttp.Options{
		OnError: func(_ context.Context, report errwire.Report) {
			if report.Err.Details["orderId"] == report.CorrelationID {
				reported.Add(1)
			}
		},
	})(errwirehttp.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) error {
		return bench.NewOrderNotFound(bench.OrderNotFoundDetails{OrderID: r.URL.Path[1:]})
	})))
	client := errwirehttp.Client{HTTPClient: &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: concurrency}}}
	call := func(id string) {
		request, err := http.NewRequestWithContext(errwire.ContextWithCorrelationID(context.Background(), id), "GET", server.URL+"/"+id, nil)
		if err == nil {
			_, err = client.Do(request)
		}
		if got := errwire.ToApplicationError(err); got == nil || got.CorrelationID != id || got.Details["orderId"] != id {
			wrong.Add(1)
		}
	}

	var next atomic.Int64
	var heap []uint64
	for range stages {
		var workers sync.WaitGroup
		for range concurrency {
			workers.Add(1)
			go func() {
				defer workers.Done()
				for range requests / stages / concurrency {
					call(strconv.FormatInt(next.Add(1), 10))
				}
			}()
		}
		workers.Wait()
		var memory runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&memory)
		heap = append(heap, memory.HeapAlloc)
	}
	server.Close()

	counts := map[string]any{"requests": next.Load(), "wrong": wrong.Load(), "reported": reported.Load(), "heap_bytes": heap}
	if json.NewEncoder(os.Stdout).Encode(counts) != nil || wrong.Load() > 0 || reported.Load() != requests || heap[stages-1] > 2*heap[0] {
		log.Fatal("the storm was not weathered")
	}
}
