import type { BinaryReader, WireType } from "@bufbuild/protobuf/wire";

export function tagOf(field: number, type: WireType): number {
  return (field << 3) | type;
}

/** Calls `read` with each tag in the next `length` bytes, and skips the fields that it leaves unread. */
export function readFields(reader: BinaryReader, length: number, read: (tag: number) => void): void {
  const end = reader.pos + length;
  while (reader.pos < end) {
    const [field, type] = reader.tag();
    const start = reader.pos;
    read(tagOf(field, type));
    if (reader.pos === start) reader.skip(type, field);
  }
  if (reader.pos > end) throw new RangeError("a field runs past the end of its message");
}
