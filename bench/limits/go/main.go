// One job in the Go runtime. ../program.ts says what it takes and prints.
package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"net/http"
	"os"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"syscall"

	"google.golang.org/grpc"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	"errwire"
	"errwire/errwiregrpc"
	"errwire/errwirehttp"
	"errwire/errwirepb"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func summary(err error) []byte {
	e := errwire.ToApplicationError(err)
	return fmt.Appendf(nil, "%s: %.200s", e.Code, e.Message)
}

func throughGRPC(err error) []byte {
	intercept := errwiregrpc.UnaryServerInterceptor(errwiregrpc.Options{
		Audience: errwire.AudienceInternal,
		OnError:  func(context.Context, errwire.Report) {},
	})
	fail := func(context.Context, any) (any, error) { return nil, err }
	_, answer := intercept(context.Background(), nil, &grpc.UnaryServerInfo{}, fail)
	return must(proto.Marshal(status.Convert(answer).Proto()))
}

func prepare(action, input string, size int) func() []byte {
	switch action {
	case "fetch":
		return func() []byte { return fmt.Appendf(nil, "%+v", errwirehttp.FromResponse(must(http.Get(input)))) }
	case "decode-json":
		data := must(os.ReadFile(input))
		return func() []byte { return summary(errwire.Decode(data)) }
	case "decode-binary":
		data := must(os.ReadFile(input))
		return func() []byte { return summary(errwirepb.Decode(data)) }
	}
	err := shape(input, size)
	return map[string]func() []byte{
		"json":   func() []byte { return errwire.Encode(err) },
		"binary": func() []byte { return errwirepb.Encode(err) },
		"grpc":   func() []byte { return throughGRPC(err) },
		"format": func() []byte { return fmt.Appendf(nil, "%+v\n%[1]v", errwire.ToApplicationError(err)) },
		"find": func() []byte {
			// errors.Is itself follows every path, so it never ends where causes share their nodes.
			if !strings.HasPrefix(input, "shared") && !errors.Is(err, errRoot) && !errors.Is(err, errwire.NotFound) {
				return nil
			}
			return fmt.Append(nil, "root ", errwire.RootCause(err))
		},
	}[action]
}

func cpuMs() float64 {
	var usage syscall.Rusage
	must(0, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e6
}

func allocated() uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.TotalAlloc
}

func main() {
	job := prepare(os.Args[2], os.Args[3], must(strconv.Atoi(os.Args[4])))
	runtime.GC()
	start := cpuMs()
	answer := job()
	ms := cpuMs() - start
	peak := regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(must(os.ReadFile("/proc/self/status")))
	bytes := 1024 * must(strconv.ParseUint(string(peak[1]), 10, 64))
	if os.Args[1] == "repeat" {
		ms = math.Inf(1)
		for range 3 {
			calls := 0
			for start = cpuMs(); cpuMs()-start < 40; calls++ {
				job()
			}
			ms = min(ms, (cpuMs()-start)/float64(calls))
		}
		// Two collections empty the pool of buffers, which only the smaller input would gain from.
		runtime.GC()
		runtime.GC()
		before := allocated()
		job()
		bytes = allocated() - before
	}
	fmt.Println(ms, bytes)
	must(os.Stdout.Write(answer))
}
