package errwireboundary

import (
	"encoding/json"
	"fmt"
	"os"
	"time"

	"errwire"
	"errwire/internal/wire"
)

func (b *Boundary) report(f *failure, status int, severity errwire.Severity) {
	path, _ := f.request.splitPath()
	report := errwire.Report{
		Err: f.whole, Thrown: f.thrown, Severity: severity, Status: status,
		CorrelationID: f.whole.CorrelationID, RequestID: f.requestID, Method: f.request.Method, Path: path,
	}
	if b.options.OnError == nil {
		if status >= 500 || report.Severity == errwire.SeverityError || report.Severity == errwire.SeverityCritical {
			writeLog(report, "")
		}
		return
	}
	defer func() {
		// The failure would otherwise go unrecorded, and so would the broken hook.
		if value := recover(); value != nil {
			writeLog(report, fmt.Sprint(value))
		}
	}()
	b.options.OnError(f.ctx, report)
}

func severityOf(whole *errwire.ApplicationError, status int) errwire.Severity {
	switch own := whole.Severity; {
	case own == errwire.SeverityInfo || own == errwire.SeverityWarning || own == errwire.SeverityError || own == errwire.SeverityCritical:
		return own
	case status >= 500:
		return errwire.SeverityError
	}
	return errwire.SeverityInfo
}

func writeLog(report errwire.Report, hookFailure string) {
	if report.RequestID == report.CorrelationID {
		report.RequestID = ""
	}
	// The line goes out in one write, so that lines of requests at the same time do not mix.
	// Where stderr fails, there is nowhere left to say so.
	_ = json.NewEncoder(os.Stderr).Encode(struct {
		Time          any              `json:"time"`
		Level         errwire.Severity `json:"level"`
		Message       string           `json:"message"`
		CorrelationID string           `json:"correlation_id"`
		RequestID     string           `json:"request_id,omitempty"`
		Method        string           `json:"method"`
		Path          string           `json:"path"`
		Status        int              `json:"status"`
		Error         json.RawMessage  `json:"error"`
		HookFailure   string           `json:"hook_failure,omitempty"`
	}{
		wire.Timestamp(time.Now()), report.Severity, wire.Clip(report.Err.Message, wire.MaxBytes), report.CorrelationID,
		report.RequestID, report.Method, report.Path, report.Status, errwire.EncodeOptions{MaskSensitive: true}.Encode(report.Err), hookFailure,
	})
}
