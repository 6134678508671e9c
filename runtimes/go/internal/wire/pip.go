package wire

// WriterOf gives the [Writer] of "pip" or "pip4", and the native one for any other format.
func WriterOf(format string) Writer {
	switch format {
	case "pip":
		return pipWriter("correlation_id")
	case "pip4":
		return pipWriter("trace_id")
	}
	return AppendJSON
}

// pipWriter writes exactly the nine members of Pip.Services: its Python reader needs each key, and its Java reader
// takes no other.
func pipWriter(correlationKey string) Writer {
	return func(out []byte, d *Description) []byte {
		var details any
		if len(d.Details) > 0 {
			texts := Object{}
			for key, text := range d.StringDetails() {
				texts[key] = text
			}
			details = texts
		}
		return AppendValue(out, Object{
			"type": orNull(d.Type),
			// Its readers drop the code and the message of a category that they do not know.
			"category":     ClosestCategory(d.Category, d.Status).Pip,
			"status":       float64(d.Status),
			"code":         d.Code,
			"message":      d.Message,
			"details":      details,
			correlationKey: orNull(d.CorrelationID),
			"cause":        orNull(d.Cause()),
			"stack_trace":  orNull(d.StackTrace),
		})
	}
}

func orNull(text string) any {
	if text == "" {
		return nil
	}
	return text
}

// readPipSpellings takes the members that Pip.Services names or fills in its own way.
func (m *Members) readPipSpellings() {
	for theirs, ours := range map[string]*string{"trace_id": &m.CorrelationID, "stack": &m.StackTrace} {
		if text, ok := m.Extensions[theirs].(string); ok && *ours == "" {
			*ours = text
			delete(m.Extensions, theirs)
		}
	}
	if m.Code != "" && m.Extensions["name"] == m.Code {
		delete(m.Extensions, "name")
	}
	switch m.Category {
	case "NoFileAccess":
		m.Category = "FileError"
	case "Application":
		m.Category = "Unknown"
	}
	// Python prints what it does not have.
	if m.cause == "None" {
		m.cause = ""
	}
	if m.StackTrace == "NoneType: None\n" {
		m.StackTrace = ""
	}
}
