package boundary

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

type weighted struct {
	item   string
	weight float64
}

// weights gives the items of a list header in lower case. A weight that cannot be read refuses its item.
func weights(header string) (items []weighted) {
	if header == "" {
		return nil
	}
	for part := range strings.SplitSeq(strings.ToLower(withoutQuoted(header)), ",") {
		item, parameters, _ := strings.Cut(part, ";")
		weight := 1.0
		for parameter := range strings.SplitSeq(parameters, ";") {
			if text, found := strings.CutPrefix(strings.TrimSpace(parameter), "q="); found {
				if weight = 0; strings.Trim(text, "0123456789.") == "" {
					weight, _ = strconv.ParseFloat(text, 64)
				}
				break
			}
		}
		if item = strings.TrimSpace(item); item != "" && weight > 0 {
			items = append(items, weighted{item, min(weight, 1)})
		}
	}
	return items
}

// withoutQuoted drops quoted parameters, which may hold commas and semicolons, and say nothing that matters here.
func withoutQuoted(header string) string {
	quoted, escaped := false, false
	return strings.Map(func(c rune) rune {
		switch {
		case escaped:
			escaped = false
		case c == '"':
			quoted = !quoted
		case quoted:
			escaped = c == '\\'
		default:
			return c
		}
		return -1
	}, header)
}

// PrefersProblem reports whether Accept names problem documents, and wants them no less than plain JSON.
func PrefersProblem(accept string) bool {
	var problem, plain float64
	for _, accepted := range weights(accept) {
		switch accepted.item {
		case "application/problem+json":
			problem = max(problem, accepted.weight)
		case "application/json":
			plain = max(plain, accepted.weight)
		}
	}
	return problem > 0 && problem >= plain
}

// AcceptedLanguages gives the tags of Accept-Language, the most wanted first.
func AcceptedLanguages(header string) (tags []string) {
	items := weights(header)
	slices.SortStableFunc(items, func(a, b weighted) int { return cmp.Compare(b.weight, a.weight) })
	for _, accepted := range items {
		tags = append(tags, accepted.item)
	}
	return tags
}
