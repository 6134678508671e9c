/** The part of JSON Schema that the catalog's and the config's schemas use. */
export interface Schema {
  readonly $id?: string;
  readonly $ref?: string;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  /** What is required unless the schema's `if` holds. */
  readonly else?: Schema;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  /** Names what a `pattern` stands for, in findings: "a code". */
  readonly title?: string;
  /** Says what a `pattern` allows, in findings. */
  readonly $comment?: string;
  readonly examples?: readonly unknown[];
}

export function allows(schema: Schema, type: string): boolean {
  return typeof schema.type === "string" ? schema.type === type : schema.type?.includes(type) === true;
}
