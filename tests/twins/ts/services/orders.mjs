// A service of two methods, whose messages are empty.
import { create, createFileRegistry } from "@bufbuild/protobuf";
import { FileDescriptorProtoSchema, file_google_protobuf_empty } from "@bufbuild/protobuf/wkt";

const types = { inputType: ".google.protobuf.Empty", outputType: ".google.protobuf.Empty" };
const file = create(FileDescriptorProtoSchema, {
  name: "orders.proto",
  package: "test",
  syntax: "proto3",
  dependency: ["google/protobuf/empty.proto"],
  service: [
    {
      name: "Orders",
      method: [
        { name: "Get", ...types },
        { name: "List", ...types, serverStreaming: true },
      ],
    },
  ],
});

export const Orders = createFileRegistry(file, () => file_google_protobuf_empty).getService("test.Orders");
