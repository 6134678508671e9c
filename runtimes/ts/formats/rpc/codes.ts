import { closestCategory } from "../../core/model/category.js";
import { grpcRows } from "../../gen/grpc-codes.js";

export interface GrpcCode {
  readonly category: string;
  readonly code: number;
  readonly name: string;
}

const UNKNOWN: GrpcCode = { category: "Unknown", code: 2, name: "UNKNOWN" };

/** The gRPC code that an error is sent with. */
export function grpcCodeOf(error: { readonly category: string; readonly status: number }): GrpcCode {
  const { name } = closestCategory(error.category, error.status);
  return grpcRows.find((row) => row.category === name) ?? UNKNOWN;
}

/** The category of a gRPC code, which is given by its number, or by its name in upper case. */
export function categoryOfCode(code: unknown): string | undefined {
  return grpcRows.find((row) => row.readAs && (row.code === code || row.name === code))?.category;
}
