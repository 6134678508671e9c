from google.protobuf import struct_pb2 as _struct_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class ErrorDescription(_message.Message):
    __slots__ = ("category", "status", "code", "message", "retryable", "domain", "details", "correlation_id", "violations", "retry_after_ms", "hint", "help_url", "truncated", "type", "causes", "cause", "operations", "context", "stack_trace", "severity", "visibility", "extensions")
    CATEGORY_FIELD_NUMBER: _ClassVar[int]
    STATUS_FIELD_NUMBER: _ClassVar[int]
    CODE_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    RETRYABLE_FIELD_NUMBER: _ClassVar[int]
    DOMAIN_FIELD_NUMBER: _ClassVar[int]
    DETAILS_FIELD_NUMBER: _ClassVar[int]
    CORRELATION_ID_FIELD_NUMBER: _ClassVar[int]
    VIOLATIONS_FIELD_NUMBER: _ClassVar[int]
    RETRY_AFTER_MS_FIELD_NUMBER: _ClassVar[int]
    HINT_FIELD_NUMBER: _ClassVar[int]
    HELP_URL_FIELD_NUMBER: _ClassVar[int]
    TRUNCATED_FIELD_NUMBER: _ClassVar[int]
    TYPE_FIELD_NUMBER: _ClassVar[int]
    CAUSES_FIELD_NUMBER: _ClassVar[int]
    CAUSE_FIELD_NUMBER: _ClassVar[int]
    OPERATIONS_FIELD_NUMBER: _ClassVar[int]
    CONTEXT_FIELD_NUMBER: _ClassVar[int]
    STACK_TRACE_FIELD_NUMBER: _ClassVar[int]
    SEVERITY_FIELD_NUMBER: _ClassVar[int]
    VISIBILITY_FIELD_NUMBER: _ClassVar[int]
    EXTENSIONS_FIELD_NUMBER: _ClassVar[int]
    category: str
    status: int
    code: str
    message: str
    retryable: bool
    domain: str
    details: _struct_pb2.Struct
    correlation_id: str
    violations: _containers.RepeatedCompositeFieldContainer[Violation]
    retry_after_ms: int
    hint: str
    help_url: str
    truncated: bool
    type: str
    causes: _containers.RepeatedCompositeFieldContainer[ErrorDescription]
    cause: str
    operations: _containers.RepeatedScalarFieldContainer[str]
    context: _struct_pb2.Struct
    stack_trace: str
    severity: str
    visibility: str
    extensions: _struct_pb2.Struct
    def __init__(self, category: _Optional[str] = ..., status: _Optional[int] = ..., code: _Optional[str] = ..., message: _Optional[str] = ..., retryable: bool = ..., domain: _Optional[str] = ..., details: _Optional[_Union[_struct_pb2.Struct, _Mapping]] = ..., correlation_id: _Optional[str] = ..., violations: _Optional[_Iterable[_Union[Violation, _Mapping]]] = ..., retry_after_ms: _Optional[int] = ..., hint: _Optional[str] = ..., help_url: _Optional[str] = ..., truncated: bool = ..., type: _Optional[str] = ..., causes: _Optional[_Iterable[_Union[ErrorDescription, _Mapping]]] = ..., cause: _Optional[str] = ..., operations: _Optional[_Iterable[str]] = ..., context: _Optional[_Union[_struct_pb2.Struct, _Mapping]] = ..., stack_trace: _Optional[str] = ..., severity: _Optional[str] = ..., visibility: _Optional[str] = ..., extensions: _Optional[_Union[_struct_pb2.Struct, _Mapping]] = ...) -> None: ...

class Violation(_message.Message):
    __slots__ = ("field", "description", "code")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    CODE_FIELD_NUMBER: _ClassVar[int]
    field: str
    description: str
    code: str
    def __init__(self, field: _Optional[str] = ..., description: _Optional[str] = ..., code: _Optional[str] = ...) -> None: ...
