package errwirepb

import (
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/reflect/protoregistry"
)

// A program can hold several copies of this package, and the global registries panic on a name that they already have.
// So error.pb.go registers through these, and the copy that is initialised first is the one that they know.

type sharedFiles struct{ *protoregistry.Files }

type sharedTypes struct{ *protoregistry.Types }

func files() sharedFiles { return sharedFiles{protoregistry.GlobalFiles} }

func types() sharedTypes { return sharedTypes{protoregistry.GlobalTypes} }

func (r sharedFiles) RegisterFile(file protoreflect.FileDescriptor) error {
	if _, err := r.FindFileByPath(file.Path()); err == nil {
		return nil
	}
	return r.Files.RegisterFile(file)
}

func (r sharedTypes) RegisterMessage(message protoreflect.MessageType) error {
	if _, err := r.FindMessageByName(message.Descriptor().FullName()); err == nil {
		return nil
	}
	return r.Types.RegisterMessage(message)
}
