// google.rpc's messages as a client without errwire reads them: through protobufjs, from their field numbers.
import protobuf from "protobufjs";

const { root } = protobuf.parse(`
  syntax = "proto3";
  package google.rpc;
  message Status { int32 code = 1; string message = 2; repeated Packed details = 3; }
  message Packed { string type_url = 1; bytes value = 2; }
  message Duration { int64 seconds = 1; int32 nanos = 2; }
  message ErrorInfo { string reason = 1; string domain = 2; map<string, string> metadata = 3; }
  message RetryInfo { Duration retry_delay = 1; }
  message RequestInfo { string request_id = 1; }
  message Help {}
  message LocalizedMessage { string locale = 1; string message = 2; }
  message FieldViolation { string field = 1; string description = 2; string reason = 3; }
  message BadRequest { repeated FieldViolation field_violations = 1; }
`);

function read(typeName: string, bytes: Uint8Array) {
  const type = root.lookupType(typeName);
  return type.toObject(type.decode(bytes), { longs: Number });
}

/** By type name. A type that is not one of google.rpc's throws, as it does in a gateway. */
export function readDetails(details: readonly { type: string; value: Uint8Array }[]): Record<string, unknown> {
  return Object.fromEntries(details.map(({ type, value }) => [type, read(type, value)]));
}

export function readStatusDetails(bytes: Uint8Array): Record<string, unknown> {
  const packed: { typeUrl: string; value: Uint8Array }[] = read("Status", bytes).details;
  return readDetails(
    packed.map(({ typeUrl, value }) => ({ type: typeUrl.replace("type.googleapis.com/", ""), value })),
  );
}
