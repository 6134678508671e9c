export { decodeBinary, encodeBinary } from "./formats/binary.js";
export { decodeStatus } from "./formats/rpc-status.js";
export { ErrorDescriptionSchema } from "./gen/errwire/v1/error_pb.js";
