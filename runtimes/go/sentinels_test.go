package errwire_test

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"errwire"
	"errwire/internal/testing/check"
)

func hop(cause error) error {
	return errwire.Decode(errwire.Encode(errwire.New(errwire.Internal, "", errwire.WithCause(fmt.Errorf("load: %w", cause)))))
}

func TestTheStandardSentinelsMatchAfterAHopAndNoOthersDo(t *testing.T) {
	sentinels := []error{context.Canceled, context.DeadlineExceeded, io.EOF, io.ErrUnexpectedEOF, fs.ErrNotExist, sql.ErrNoRows, sql.ErrTxDone}
	for _, sent := range sentinels {
		for _, target := range sentinels {
			check.Equal(t, errors.Is(hop(hop(sent)), target), sent == target)
		}
	}
	_, missing := os.Open(filepath.Join(t.TempDir(), "none"))
	check.Is(t, hop(missing), fs.ErrNotExist)

	own := errors.New("not found")
	check.Equal(t, errors.Is(hop(own), own), false)
	check.Equal(t, errors.Is(hop(errwire.New(errwire.NotFound, "EOF")), io.EOF), false)
}

type uniqueViolation struct {
	Table, Constraint, Password string
	Line                        int
	Connection                  *struct{ Host string }
}

func (*uniqueViolation) Error() string { return "duplicate key" }

func TestAForeignErrorsPlainValuesAreItsContext(t *testing.T) {
	err := &uniqueViolation{Table: "orders", Constraint: "orders_pkey", Password: "x", Line: 7, Connection: &struct{ Host string }{"db"}}
	check.Members(t, errwire.Encode(err), `{"context":{"Table":"orders","Constraint":"orders_pkey","Line":7}}`)
	check.Members(t, errwire.EncodeOptions{Audience: errwire.AudiencePublic}.Encode(err), `{"context":null}`)
}
