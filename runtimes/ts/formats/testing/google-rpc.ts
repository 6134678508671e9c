import protobuf from "protobufjs";

// The messages of google/rpc/status.proto and error_details.proto, for an implementation that shares no code with ours.
const { root } = protobuf.parse(`
  syntax = "proto3";
  package google.rpc;
  message Any { string type_url = 1; bytes value = 2; }
  message Duration { int64 seconds = 1; int32 nanos = 2; }
  message Status { int32 code = 1; string message = 2; repeated Any details = 3; }
  message ErrorInfo { string reason = 1; string domain = 2; map<string, string> metadata = 3; }
  message RetryInfo { Duration retry_delay = 1; }
  message DebugInfo { repeated string stack_entries = 1; string detail = 2; }
  message RequestInfo { string request_id = 1; string serving_data = 2; }
  message LocalizedMessage { string locale = 1; string message = 2; }
  message Help { message Link { string description = 1; string url = 2; } repeated Link links = 1; }
  message QuotaFailure {
    message Violation { string subject = 1; string description = 2; int64 quota_value = 7; }
    repeated Violation violations = 1;
  }
  message PreconditionFailure {
    message Violation { string type = 1; string subject = 2; string description = 3; }
    repeated Violation violations = 1;
  }
  message BadRequest {
    message FieldViolation { string field = 1; string description = 2; string reason = 3; }
    repeated FieldViolation field_violations = 1;
  }
`);

function encodeStock(name: string, fields: object): Uint8Array {
  const type = root.lookupType(`google.rpc.${name}`);
  return type.encode(type.fromObject(fields)).finish();
}

/** A Status with details by their short names. */
export function stockStatus(code: number, message: string, details: Record<string, object> = {}): Uint8Array {
  const anys = Object.entries(details).map(([name, fields]) => ({
    typeUrl: `type.googleapis.com/google.rpc.${name}`,
    value: fields instanceof Uint8Array ? fields : encodeStock(name, fields),
  }));
  return encodeStock("Status", { code, message, details: anys });
}

export function decodeStockStatus(bytes: Uint8Array) {
  const decode = (name: string, value: Uint8Array) => {
    const type = root.lookupType(name);
    return type.toObject(type.decode(value), { longs: Number });
  };
  const { code, message, details } = decode("google.rpc.Status", bytes);
  const entries = details.map(({ typeUrl, value }: { typeUrl: string; value: Uint8Array }) => {
    const name = typeUrl.replace("type.googleapis.com/", "");
    return name.startsWith("google.rpc.") ? [name.slice("google.rpc.".length), decode(name, value)] : [name, value];
  });
  return { code, message, details: Object.fromEntries(entries) };
}
