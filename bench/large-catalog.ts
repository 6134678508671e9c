const CATEGORIES = ["BadRequest", "NotFound", "Conflict", "Unsupported", "Internal", "FailedPrecondition"];

/** A catalog of any size in the shape of real ones: about 230 bytes and one and a half details an error. */
export function largeCatalog(count: number): string {
  const entry = (index: number): string => {
    const fields = ["tableName", "columnName", "dataType"].slice(0, index % 4);
    const named = fields.map((field) => `{${field}}`).join(", ") || "this statement";
    return [
      `  STATEMENT_REFUSED_BY_RULE_${index}:`,
      `    category: ${CATEGORIES[index % CATEGORIES.length]}`,
      `    message: "Rule ${index} does not allow the operation on ${named}. Change the query, and try again."`,
      ...(fields.length > 0 ? ["    details:", ...fields.map((field) => `      ${field}: string`)] : []),
    ].join("\n");
  };
  return `domain: large\nerrors:\n${Array.from({ length: count }, (_, index) => entry(index)).join("\n")}\n`;
}
