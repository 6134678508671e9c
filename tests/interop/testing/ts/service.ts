import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { StringValueSchema } from "@bufbuild/protobuf/wkt";
import type { MethodDefinition } from "@grpc/grpc-js";

const write = (value: string) => Buffer.from(toBinary(StringValueSchema, create(StringValueSchema, { value })));
const read = (bytes: Buffer) => fromBinary(StringValueSchema, bytes).value;

/** The peers' one gRPC method, from a StringValue to a StringValue. */
export const FAIL: MethodDefinition<string, string> = {
  path: "/interop.Peer/Fail",
  requestStream: false,
  responseStream: false,
  requestSerialize: write,
  requestDeserialize: read,
  responseSerialize: write,
  responseDeserialize: read,
};
