package wire

import (
	"bytes"
	"slices"
	"sync"
)

var buffers = sync.Pool{New: func() any { return new([]byte) }}

// Write writes a description within the limit of size. Where it has to be cut, a clone is.
func Write(d *Description, write Writer) []byte {
	buffer := buffers.Get().(*[]byte)
	fits := func() bool {
		*buffer = write((*buffer)[:0], d)
		return len(*buffer) <= MaxBytes
	}
	if d.Truncated || !fits() {
		d = d.Clone()
		cutToFit(d, MaxBytes, fits)
	}
	written := bytes.Clone(*buffer)
	// One vast error is no reason to hold on to megabytes.
	if cap(*buffer) <= 64<<10 {
		buffers.Put(buffer)
	}
	return written
}

// Shed cuts a description in place until fits takes it. A message of more than limit bytes is cut first.
func Shed(d *Description, limit int, fits func() bool) {
	if d.Truncated || !fits() {
		cutToFit(d, limit, fits)
	}
}

func cutToFit(d *Description, limit int, fits func() bool) {
	// What is cut already may be vast, so it is written whole only once smaller forms of it are known to fit.
	untried := d.Truncated
	d.Truncated = true
	steps, throughCauses, throughViolations := cuts(limit)
	// Where a whole run of cuts is not enough, nothing is written between them.
	futile := 0
	if !suffice(d, steps[:throughViolations], fits) {
		futile = throughViolations
	} else if !suffice(d, steps[:throughCauses], fits) {
		futile = throughCauses
	} else if untried && fits() {
		return
	}
	for i, cut := range steps {
		if cut(d) && i >= futile && fits() {
			return
		}
	}
	fits()
}

// suffice tries cuts, and leaves the description as it was.
func suffice(d *Description, steps []cut, fits func() bool) bool {
	whole := *d
	defer func() { *d = whole }()
	copyCauses(d)
	for _, cut := range steps {
		cut(d)
	}
	return fits()
}

func copyCauses(d *Description) {
	d.Causes = slices.Clone(d.Causes)
	for i, cause := range d.Causes {
		copied := *cause
		copyCauses(&copied)
		d.Causes[i] = &copied
	}
}

// A cut reports whether it found anything to take.
type cut func(*Description) bool

// cuts gives the steps of shedding, least needed first, and how many it takes to shed the causes and the violations.
func cuts(limit int) (steps []cut, throughCauses, throughViolations int) {
	steps = []cut{
		everywhere(func(d *Description) bool { return len(d.Message) > limit && clipAll(max(limit/16, 512), &d.Message) }),
		everywhere(func(d *Description) bool { return drop(&d.StackTrace, d.StackTrace != "") }),
		everywhere(func(d *Description) bool { return drop(&d.Context, len(d.Context) > 0) }),
		everywhere(func(d *Description) bool {
			found := drop(&d.Operations, len(d.Operations) > 0)
			return drop(&d.Extensions, len(d.Extensions) > 0) || found
		}),
	}
	halving := func(from, to int, step func(d *Description, size int) bool) {
		for size := from; ; size = max(size/2, to) {
			steps = append(steps, everywhere(func(d *Description) bool { return step(d, size) }))
			if size == to {
				return
			}
		}
	}
	for count := MaxErrors; count > 0; count /= 2 {
		steps = append(steps, func(d *Description) bool { return keepCauses(d, count-1) })
	}
	throughCauses = len(steps)
	halving(limit, 0, keepViolations)
	throughViolations = len(steps)
	halving(limit, 0, detailSizes{}.keep)
	halving(limit, 16, func(d *Description, size int) bool {
		return clipAll(size, &d.Message, &d.Hint, &d.HelpURL, &d.Type, &d.Severity, &d.Visibility)
	})
	halving(limit, 16, func(d *Description, size int) bool {
		return clipAll(size, &d.Category, &d.Domain, &d.Code, &d.CorrelationID)
	})
	return steps, throughCauses, throughViolations
}

func everywhere(step cut) cut {
	var visit cut
	visit = func(d *Description) bool {
		found := step(d)
		for _, cause := range d.Causes {
			found = visit(cause) || found
		}
		return found
	}
	return visit
}

func drop[T any](member *T, present bool) bool {
	*member = *new(T)
	return present
}

func clipAll(size int, texts ...*string) (found bool) {
	for _, text := range texts {
		found = found || len(*text) > size
		*text = Clip(*text, size)
	}
	return found
}

func keepViolations(d *Description, count int) bool {
	found := len(d.Violations) > count
	d.Violations = d.Violations[:min(count, len(d.Violations))]
	return found
}

type detailSize struct {
	key  string
	size int
}

// detailSizes holds what each error's details take, so that they are measured once.
type detailSizes map[*Description][]detailSize

func (sizes detailSizes) keep(d *Description, most int) bool {
	had, measured := sizes[d]
	if !measured {
		had = make([]detailSize, 0, len(d.Details))
		var written []byte
		for key, value := range d.Details {
			written = AppendValue(written[:0], value)
			had = append(had, detailSize{key, len(key) + len(written)})
		}
	}
	sizes[d] = slices.DeleteFunc(had, func(detail detailSize) bool {
		if detail.size > most {
			delete(d.Details, detail.key)
		}
		return detail.size > most
	})
	droppedMark := len(sizes[d]) == 0 && drop(&d.Sensitive, len(d.Sensitive) > 0)
	return droppedMark || len(sizes[d]) < len(had)
}

// keepCauses keeps so many causes, depth first, and the root cause besides.
func keepCauses(root *Description, count int) (found bool) {
	rootCause := last(root)
	var trim func(*Description)
	trim = func(d *Description) {
		for i, cause := range d.Causes {
			if count == 0 {
				d.Causes, found = d.Causes[:i], true
				return
			}
			count--
			trim(cause)
		}
	}
	trim(root)
	if end := last(root); end != rootCause {
		end.Causes = []*Description{rootCause}
	}
	return found
}

func last(d *Description) *Description {
	for len(d.Causes) > 0 {
		d = d.Causes[0]
	}
	return d
}
