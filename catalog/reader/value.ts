import type { Node, Scalar } from "./node.js";

export type Data = string | number | boolean | Data[] | { [key: string]: Data };

const NO_MEMBERS: ReadonlyMap<string, Value> = new Map();

/** A node as its schema reads it. What the schema refused has been reported, and reads as absent. */
export class Value {
  valid = true;
  /** What ajv is given. */
  data: Data = "";
  /** Under the schema's spelling of their keys. */
  members = NO_MEMBERS;
  items: readonly Value[] = [];

  constructor(
    readonly node: Node,
    /** The key that this value stands under, as typed. */
    readonly key: Scalar | undefined,
  ) {}

  get(key: string): Value | undefined {
    const member = this.members.get(key);
    return member?.valid ? member : undefined;
  }

  /** For a value that has been reported as a whole: nothing in it is read or reported again. */
  discard(): void {
    this.valid = false;
    for (const part of [...this.members.values(), ...this.items]) part.discard();
  }

  get text(): string | undefined {
    return this.valid && typeof this.data === "string" ? this.data : undefined;
  }

  get number(): number | undefined {
    return this.valid && typeof this.data === "number" ? this.data : undefined;
  }

  get boolean(): boolean | undefined {
    return this.valid && typeof this.data === "boolean" ? this.data : undefined;
  }
}
