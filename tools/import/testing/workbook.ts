import { utils, type WorkSheet, write } from "@e965/xlsx";

/** The errors of SHEET, with a code that is a number and owes its zeros to its format. */
export const ROWS = [
  ["Code", "HTTP Status", "Message", "Description", "Retryable"],
  ["ORDER_NOT_FOUND", 404, "Order {orderId} was not found.", "Purged, or never placed", false],
  [{ t: "n", v: 17, z: "0000" }, 429, "The café takes no more orders.", undefined, true],
];

/** The bytes of an .xlsx file. `extras` has, by sheet, whatever else it should hold, such as merges. */
export function workbook(
  sheets: Record<string, unknown[][]>,
  extras: Record<string, WorkSheet & { hidden?: boolean }> = {},
): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    const { hidden, ...extra } = extras[name] ?? {};
    utils.book_append_sheet(book, { ...utils.aoa_to_sheet(rows), ...extra }, name);
    if (hidden) utils.book_set_sheet_visibility(book, name, 1);
  }
  return write(book, { type: "buffer", bookType: "xlsx", bookSST: true, compression: true });
}
