package errwireboundary

import (
	"net/http"

	"errwire/internal/boundary"
	"errwire/internal/foreign"
	"errwire/internal/wire"
)

// Answer is what the caller is told. [Boundary.Answer] makes it.
type Answer struct {
	// Status is the HTTP status.
	Status int
	// Header holds all the headers of an HTTP response: errwire's own, and those that the service stated and that stay.
	// It takes the place of the response's.
	Header http.Header

	decision boundary.Decision
	format   wire.Writer
}

func init() {
	boundary.DecisionOf = func(answer any) boundary.Decision { return answer.(Answer).decision }
}

// Description gives the error as the audience may see it, in the caller's language, with the members of the JSON form.
func (a Answer) Description() map[string]any {
	parsed, _ := wire.ParseBytes(wire.Write(a.translated(), wire.WriterOf("")))
	return parsed.(wire.Object)
}

// Body gives the description as JSON, in the format that the header Content-Type names.
func (a Answer) Body() []byte {
	return wire.Write(a.translated(), a.format)
}

func (a Answer) translated() *wire.Description {
	if a.decision.Locale == "" {
		return a.decision.Description
	}
	d := *a.decision.Description
	d.Message = a.decision.Translation
	return &d
}

func (b *Boundary) write(f *failure, decision boundary.Decision) Answer {
	answer := Answer{Status: decision.Description.Status, Header: f.stated.Clone(), decision: decision}
	format := b.options.Format
	if format == "" {
		vary(answer.Header, "Accept")
		if boundary.PrefersProblem(boundary.Joined(f.request.Header, "Accept")) {
			format = FormatProblem
		}
	}
	contentType := "application/json"
	if answer.format = wire.WriterOf(string(format)); format == FormatProblem {
		contentType, answer.format = boundary.ProblemJSON, appendProblem
	} else if other := foreign.Writers[string(format)]; other != nil {
		answer.format = other
	}
	answer.Header.Set("Content-Type", contentType)
	b.addOwnHeaders(answer.Header, f.answerID, decision)
	return answer
}
