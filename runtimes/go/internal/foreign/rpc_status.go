package foreign

import (
	"slices"

	"errwire"
	"errwire/internal/link"
	"errwire/internal/wire"
)

// Status is how a call failed.
type Status struct {
	Code    int
	Message string
	Details []Packed
	// CorrelationID is from the metadata. It counts where the details hold none.
	CorrelationID string
}

// ParseStatus reads the bytes of a google.rpc.Status.
func ParseStatus(data []byte) (Status, wire.Refusal) {
	if len(data) > wire.MaxBytes {
		return Status{}, wire.TooLarge
	}
	message := unpack(data, rpcMessages[statusType])
	if message == nil {
		return Status{}, wire.NotProtobuf
	}
	code, _ := message["code"].(int64)
	status := Status{Code: int(code), Message: identifierOf(message["message"])}
	items, _ := message["details"].([]any)
	for _, item := range items {
		fields := merged(item)
		value, _ := fields["value"].([]byte)
		status.Details = append(status.Details, Packed{identifierOf(fields["typeUrl"]), value})
	}
	return status, ""
}

// ReadStatus restores the error that a status stands for. Its code wins over all that the details say.
// The binary form needs the protobuf library, so the caller brings the function that parses it.
func ReadStatus(status Status, parse func([]byte) (wire.Object, wire.Refusal), catalogs []*errwire.Catalog) error {
	isWhole := func(p Packed) bool { return typeNameOf(p.TypeURL) == "errwire.v1.ErrorDescription" }
	if at := slices.IndexFunc(status.Details, isWhole); at >= 0 {
		if source, refusal := parse(status.Details[at].Value); refusal == "" {
			refusal, whole := link.Restore(source, catalogs)
			e := errwire.ToApplicationError(whole)
			if refusal == "" && wire.ClosestCategory(string(e.Category), e.Status).GRPC == status.Code {
				return whole
			}
		}
	}
	source := readDetails(unpackDetails(status.Details))
	source["category"] = string(errwire.Unknown)
	if category := wire.CategoryOfGRPC(status.Code, ""); category != nil {
		source["category"] = category.Name
	}
	fill(source, "message", wire.WellFormed(status.Message))
	fill(source, "correlation_id", asCorrelationID(headerText(status.CorrelationID), noHead))
	_, restored := restoreForeign(source, catalogs)
	return restored
}
