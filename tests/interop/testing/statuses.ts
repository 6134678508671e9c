import { BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import { decode } from "errwire";
import { encodeBinary } from "errwire/protobuf";

/** How a server that is not errwire's, or a proxy in front of one, ends a call. */
export interface CannedStatus {
  is: string;
  code: number;
  message?: string;
  /** The trailer `grpc-status-details-bin`. */
  bytes?: Uint8Array;
  id?: string;
  /** What docs/reference/boundaries.md asks of the restored error. The rest only has to be the same in every language. */
  gives: Record<string, unknown>;
}

type Field = [number: number, value: number | string | Uint8Array];

function message(...fields: Field[]): Uint8Array {
  const writer = new BinaryWriter();
  for (const [number, value] of fields) {
    if (typeof value === "number") writer.tag(number, WireType.Varint).int64(value);
    else writer.tag(number, WireType.LengthDelimited).bytes(typeof value === "string" ? Buffer.from(value) : value);
  }
  return writer.finish();
}

const any = (type: string, bytes: Uint8Array): Field => [3, message([1, `type.googleapis.com/${type}`], [2, bytes])];
const rpc = (name: string, ...fields: Field[]) => any(`google.rpc.${name}`, message(...fields));
const status = (code: number, ...details: Field[]) => message([1, code], [2, "No."], ...details);
const whole = (description: object) =>
  any("errwire.v1.ErrorDescription", encodeBinary(decode(JSON.stringify(description))));

const JUNK = Uint8Array.of(0xff, 0xff, 0xff);
const locked = (account: string) =>
  rpc("ErrorInfo", [1, "ACCOUNT_LOCKED"], [2, "billing"], [3, message([1, "account"], [2, account])]);
const WHOLE = { category: "Forbidden", status: 403, code: "WHOLE", message: "All of it.", retryable: false };

const denied = (is: string, details: Field[], gives: CannedStatus["gives"]): CannedStatus => ({
  is,
  code: 7,
  bytes: status(7, ...details),
  gives,
});

export const STATUSES: CannedStatus[] = [
  {
    is: "a bare status",
    code: 5,
    message: "disk 95% full 界",
    id: "req-1",
    gives: { code: "NOT_FOUND", message: "disk 95% full 界", correlation_id: "req-1" },
  },
  ...Array.from(
    { length: 16 },
    (_, at): CannedStatus => ({
      is: `code ${at + 1} without a message`,
      code: at + 1,
      message: "",
      gives: { domain: undefined },
    }),
  ),
  { is: "a code that gRPC does not define", code: 42, gives: { category: "Unknown" } },
  { is: "details that are no Status", code: 7, bytes: JUNK, gives: { code: "FORBIDDEN", message: "No." } },
  {
    is: "details that claim another code",
    code: 14,
    bytes: status(7, locked("7"), whole(WHOLE)),
    gives: { code: "UNAVAILABLE", message: "No." },
  },
  { ...denied("a Status whose message is not the trailer's", [locked("7")], { message: "No." }), message: "Other." },
  denied("a detail with ill-formed text", [rpc("ErrorInfo", [1, Uint8Array.of(0x41, 0xff)])], { code: "A\ufffd" }),
  denied("an ErrorInfo of a declared code", [locked("7")], { details: { account: 7 } }),
  denied("an ErrorInfo whose metadata does not fit", [locked("seven")], { details: { account: "seven" } }),
  denied("two of ErrorInfo", [locked("7"), rpc("ErrorInfo", [1, "SECOND"])], { code: "ACCOUNT_LOCKED" }),
  denied("an ErrorInfo without a reason", [rpc("ErrorInfo", [2, "example.com"])], { code: "FORBIDDEN" }),
  {
    is: "an ErrorInfo of a declared code under another gRPC code",
    code: 5,
    bytes: status(5, locked("7")),
    gives: { code: "ACCOUNT_LOCKED" },
  },
  denied("a broken detail before a good one", [any("google.rpc.RetryInfo", JUNK), locked("7")], {
    code: "ACCOUNT_LOCKED",
  }),
  denied("a detail of an unknown type", [any("acme.Secret", message([1, "x"])), locked("7")], {
    details: { account: 7 },
  }),
  denied("a ResourceInfo", [rpc("ResourceInfo", [1, "bucket"], [2, "b-7"])], { code: "FORBIDDEN" }),
  denied("a delay with a fraction", [rpc("RetryInfo", [1, message([1, 1], [2, 1])])], { retry_after_ms: 1001 }),
  denied("a delay of zero", [rpc("RetryInfo", [1, message()])], { retry_after_ms: 0 }),
  denied("no delay", [rpc("RetryInfo")], { retry_after_ms: undefined }),
  denied("a negative delay", [rpc("RetryInfo", [1, message([1, -1])])], { retry_after_ms: undefined }),
  denied("a translation", [rpc("LocalizedMessage", [1, "de"], [2, "Nein."])], { message: "Nein." }),
  denied("debug data", [rpc("DebugInfo", [1, "a"], [1, "b"], [2, "row 7"])], {
    context: { detail: "row 7", stack_entries: ["a", "b"] },
  }),
  denied(
    "two links",
    [rpc("Help", [1, message([1, "First."], [2, "https://example.com/1"])], [1, message([1, "Second."])])],
    { hint: "First." },
  ),
  { ...denied("two IDs", [rpc("RequestInfo", [1, "detail"])], { correlation_id: "detail" }), id: "trailer" },
  denied("an all-zero ID", [rpc("RequestInfo", [1, "0".repeat(32)])], { correlation_id: undefined }),
  denied(
    "violations of three kinds",
    [
      rpc("BadRequest", [1, message([1, "sku"], [2, "Too long."], [3, "LONG"])]),
      rpc("PreconditionFailure", [1, message([1, "TERMS"], [2, "user"], [3, "Not accepted."])]),
      rpc("QuotaFailure", [1, message([2, "Used up."], [4, "reads"], [5, "PerMinute"])]),
    ],
    { category: "Forbidden" },
  ),
  denied("an ErrorDescription", [locked("7"), whole(WHOLE)], WHOLE),
  { ...denied("an ErrorDescription without an ID", [whole(WHOLE)], WHOLE), id: "trailer" },
  denied("an ErrorDescription of another code", [locked("7"), whole({ ...WHOLE, category: "NotFound" })], {
    code: "ACCOUNT_LOCKED",
  }),
  denied("an ErrorDescription of an unknown category", [whole({ ...WHOLE, category: "Novel" })], { category: "Novel" }),
  denied("a broken ErrorDescription", [any("errwire.v1.ErrorDescription", JUNK), locked("7")], {
    code: "ACCOUNT_LOCKED",
  }),
];
