package foreign

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

const clock = `(?P<hour>[01]\d|2[0-3]):(?P<minute>[0-5]\d):(?P<second>[0-5]\d|60)`

var (
	months = strings.Fields("jan feb mar apr may jun jul aug sep oct nov dec")
	// The three forms of RFC 9110, section 5.6.7. http.ParseTime differs from the other runtimes at their edges.
	dates = []func() *regexp.Regexp{
		compiled(`^[a-z]{3,9}, (?P<day>\d\d?)[ -](?P<month>[a-z]{3})[ -](?P<year>[1-9]\d{3}|\d\d) ` + clock + ` (gmt|utc)$`),
		compiled(`^[a-z]{3} (?P<month>[a-z]{3})  ?(?P<day>\d\d?) ` + clock + ` (?P<year>[1-9]\d{3})$`),
	}
)

// RetryAfter gives the delay that the header asks for, in milliseconds. A date counts from the response's own Date
// where there is one, so that the two clocks need not agree.
func RetryAfter(value, sent string) (float64, bool) {
	until, isDate := parseDate(value)
	if !isDate {
		return parseSeconds(strings.Trim(value, blanks))
	}
	now, isDate := parseDate(sent)
	if !isDate {
		now = time.Now()
	}
	return float64(max(until.UnixMilli()-now.UnixMilli(), 0)), true
}

func parseDate(text string) (time.Time, bool) {
	text = strings.Map(lowerASCII, strings.Trim(text, blanks))
	for _, form := range dates {
		parts := form().FindStringSubmatch(text)
		if parts == nil {
			continue
		}
		number := func(name string) int {
			value, _ := strconv.Atoi(parts[form().SubexpIndex(name)])
			return value
		}
		year, month := number("year"), time.Month(slices.Index(months, parts[form().SubexpIndex("month")])+1)
		// Two digits stand for the year that is at most 50 years ahead.
		if latest := time.Now().UTC().Year() + 50; year < 100 {
			year = latest - (latest-year)%100
		}
		moment := time.Date(year, month, number("day"), number("hour"), number("minute"), 0, 0, time.UTC)
		return moment.Add(time.Duration(number("second")) * time.Second), month > 0 && moment.Day() == number("day")
	}
	return time.Time{}, false
}
