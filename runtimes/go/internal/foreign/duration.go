package foreign

import (
	"fmt"
	"math/big"
	"strings"

	"errwire/internal/wire"
)

var (
	nanoseconds = map[string]int64{"ns": 1, "us": 1e3, "µs": 1e3, "μs": 1e3, "ms": 1e6, "s": 1e9, "m": 6e10, "h": 36e11}
	term        = compiled(`^(\d*)(?:\.(\d*))?([^\d.]+)`)
	seconds     = compiled(`^\d+(\.\d+)?$`)
)

// parseDuration reads a Go duration as milliseconds, rounded up. The JSON form of google.protobuf.Duration is one too,
// and reaches further than time.ParseDuration does.
func parseDuration(text string) (float64, bool) {
	const maxLength = 64
	rest := strings.TrimPrefix(text, "+")
	if rest == "0" || rest == "" || len(text) > 2*maxLength || len([]rune(text)) > maxLength {
		return 0, rest == "0"
	}
	total := big.NewInt(999_999)
	for rest != "" {
		parts := term().FindStringSubmatch(rest)
		if parts == nil || nanoseconds[parts[3]] == 0 || parts[1]+parts[2] == "" {
			return 0, false
		}
		count, _ := new(big.Int).SetString(parts[1]+parts[2], 10)
		scale, _ := new(big.Int).SetString("1"+strings.Repeat("0", len(parts[2])), 10)
		total.Add(total, count.Div(count.Mul(count, big.NewInt(nanoseconds[parts[3]])), scale))
		rest = rest[len(parts[0]):]
	}
	total.Div(total, big.NewInt(1e6))
	return float64(total.Int64()), total.Cmp(big.NewInt(wire.MaxInteger)) <= 0
}

// parseSeconds reads a count of seconds, which may have a fraction, as milliseconds.
func parseSeconds(text string) (float64, bool) {
	if !seconds().MatchString(text) {
		return 0, false
	}
	return parseDuration(text + "s")
}

// writeDuration gives text that both Go and protobuf's JSON form read, such as 90.500s.
func writeDuration(milliseconds int64) string {
	if milliseconds%1000 == 0 {
		return fmt.Sprintf("%ds", milliseconds/1000)
	}
	return fmt.Sprintf("%d.%03ds", milliseconds/1000, milliseconds%1000)
}
