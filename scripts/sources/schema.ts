import { readFileSync } from "node:fs";
import { parse } from "yaml";

/** One entry of schema/categories.yaml. */
export interface CategoryRow {
  readonly name: string;
  /** The class name in every language. */
  readonly className: string;
  readonly description: string;
  readonly status: number;
  readonly code: string;
  readonly message: string;
  readonly retryable: boolean;
  /** The gRPC code's name and its number. */
  readonly grpc: string;
  readonly grpcNumber: number;
  readonly from_grpc: boolean;
  readonly from_statuses: readonly number[];
  readonly pip: string;
}

export function readCategories(): CategoryRow[] {
  const file: { grpc_codes: Record<string, number>; categories: Record<string, CategoryRow> } = parse(
    readFileSync(new URL("../../schema/categories.yaml", import.meta.url), "utf8"),
  );
  return Object.entries(file.categories).map(([name, row]) => {
    const grpcNumber = file.grpc_codes[row.grpc];
    if (grpcNumber === undefined) throw new Error(`${name} has the unknown gRPC code ${row.grpc}`);
    return { ...row, name, className: name.replace(/(Error)?$/, "Error"), grpcNumber };
  });
}

/** The lists of schema/headers.yaml. */
export interface HeaderLists {
  readonly of_body: readonly string[];
  readonly of_success: readonly string[];
  readonly of_success_endings: readonly string[];
}

export function readHeaderLists(): HeaderLists {
  return parse(readFileSync(new URL("../../schema/headers.yaml", import.meta.url), "utf8"));
}
