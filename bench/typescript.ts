// Times the TypeScript runtime as it is built, beside its peers, and prints the rounds of each group as JSON.
import assert from "node:assert/strict";
import { fromBinary, toBinary } from "@bufbuild/protobuf";
import { Code, ConnectError } from "@connectrpc/connect";
import { errorFromJson, errorToJson } from "@connectrpc/connect/protocol-connect";
import { decode, encode, toDescription } from "errwire";
import { decodeBinary, ErrorDescriptionSchema, encodeBinary } from "errwire/protobuf";
import pip from "pip-services3-commons-nodex";
import { deserializeError, serializeError } from "serialize-error";
import { catalog, OrderNotFoundError } from "./catalog/bench.errors.js";
import { alternate } from "./measure.js";

const details = { orderId: "ord-20260131-0042", customer: "cus-7781", attempt: 3 };
const correlationId = "4bf92f35-77b3-4da6-a3ce-929d0e0e4736";
const catalogs = { catalogs: [catalog] };
const noStack = { stack: false };

const plain = new OrderNotFoundError(details, { correlationId });
const plainDescription = toDescription(plain, noStack);
const { code, message } = plain;

const cause = new Error("The order query failed.", {
  cause: new Error("No connection is free.", { cause: new Error("The handshake was not finished.") }),
});
const deep = new OrderNotFoundError(details, { correlationId, cause });
const deepDescription = toDescription(deep);

const causeDescription = toDescription(new Error(), noStack);

const pipError = new pip.NotFoundException(correlationId, code, message);
for (const [key, value] of Object.entries(details)) pipError.withDetails(key, value);
pipError.stack = "";

const members = { category: "NotFound", status: 404, code, domain: "bench", details, correlationId };
const ownError = Object.assign(new Error(message), members, { stack: undefined });
const ownDeep = Object.assign(new Error(message, { cause }), members);

const protoMessage = fromBinary(ErrorDescriptionSchema, encodeBinary(plain, noStack));
const connectError = new ConnectError(message, Code.NotFound, {}, [
  { desc: ErrorDescriptionSchema, value: { code, domain: "bench", details, correlationId } },
]);

const throughText = (value: unknown) => JSON.parse(JSON.stringify(value));

const bare = () => new Error("No connection is free.");

function byHand(): unknown {
  const error = new Error(message, { cause: bare() });
  const inner = error.cause as Error;
  const causes = [{ ...causeDescription, message: inner.message, stack_trace: inner.stack }];
  return throughText({ ...plainDescription, stack_trace: error.stack, causes });
}

function pipLife(): unknown {
  const error = new pip.NotFoundException(correlationId, code, message).withCause(bare());
  for (const [key, value] of Object.entries(details)) error.withDetails(key, value);
  return pip.ApplicationExceptionFactory.create(throughText(pip.ErrorDescriptionFactory.create(error)));
}

const groups = {
  life: {
    floor: byHand,
    errwire: () => decode(encode(new OrderNotFoundError(details, { correlationId, cause: bare() })), catalogs),
    "Pip.Services": pipLife,
  },
  json: {
    floor: () => throughText(plainDescription),
    errwire: () => decode(encode(plain, noStack), catalogs),
    "Pip.Services": () =>
      pip.ApplicationExceptionFactory.create(throughText(pip.ErrorDescriptionFactory.create(pipError))),
    "serialize-error": () => deserializeError(throughText(serializeError(ownError))),
    "connect-es": () =>
      errorFromJson(throughText(errorToJson(connectError, {})), {}, connectError).findDetails(ErrorDescriptionSchema),
  },
  causes: {
    floor: () => throughText(deepDescription),
    errwire: () => decode(encode(deep), catalogs),
    "serialize-error": () => deserializeError(throughText(serializeError(ownDeep))),
  },
  binary: {
    errwire: () => decodeBinary(encodeBinary(plain, noStack), catalogs),
    "protobuf-es": () => fromBinary(ErrorDescriptionSchema, toBinary(ErrorDescriptionSchema, protoMessage)),
  },
  construct: {
    errwire: () => new OrderNotFoundError(details),
    "new Error": () => new Error(message),
  },
};

for (const roundTrip of [groups.life.errwire, groups.json.errwire, groups.causes.errwire, groups.binary.errwire]) {
  assert(roundTrip() instanceof OrderNotFoundError);
  assert.deepEqual(roundTrip().details, details);
}

console.log(
  JSON.stringify(Object.fromEntries(Object.entries(groups).map(([name, group]) => [name, alternate(group)]))),
);
