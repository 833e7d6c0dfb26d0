import readWorkbook, { type Sheet } from "read-excel-file/universal";
import { LIMITS } from "../limits.ts";
import { grouped, list, quote, TableError } from "../messages.ts";
import type { ReadOptions } from "../types.ts";
import type { Chunks } from "./chunks.ts";

/** One sheet as tab-separated text, a line for each row, so that sheets and text files are read alike. */
export async function sheetAsText(
  archive: Uint8Array,
  files: Record<string, Uint8Array>,
  options: ReadOptions,
  warnings: string[],
): Promise<Chunks> {
  checkExtent(files);
  const sheets = await readWorkbook(new Uint8Array(archive).buffer).catch((error: Error) => {
    throw new TableError(`The workbook cannot be read: ${quote(error.message)}. Save it again, or as CSV.`);
  });
  return linesOf(chooseSheet(sheets, options.sheet, warnings), options.decimal === "comma" ? "," : ".");
}

/** The parser fills the whole rectangle up to the farthest cell, however few cells the file has. */
function checkExtent(files: Record<string, Uint8Array>): void {
  let cells = 0;
  for (const [name, bytes] of Object.entries(files)) {
    if (!name.endsWith(".xml")) continue;
    const xml = new TextDecoder().decode(bytes);
    let [rows, columns] = [0, 1];
    for (const [, letters, digits] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["'][^<>]*(?<!\/)>/g)) {
      const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
      columns = Math.max(columns, column);
      if (column > 0) rows = Math.max(rows, Number(digits));
      else if (Number(digits) > LIMITS.workbookCells) rows = Number(digits);
    }
    cells += rows * columns;
  }
  if (cells > LIMITS.workbookCells)
    throw new TableError(
      `The workbook's sheets span ${grouped(cells)} cells, and the limit is ${grouped(LIMITS.workbookCells)}. Delete stray cells far from the table, or save it as CSV.`,
    );
}

function chooseSheet(sheets: Sheet[], wanted: string | number | undefined, warnings: string[]): Sheet {
  const names = (some: Sheet[]): string => list(some, ({ sheet }) => quote(sheet));
  if (wanted !== undefined) {
    const found = sheets.find(({ sheet }) => sheet === wanted) ?? sheets[Number(wanted) - 1];
    if (found) return found;
    throw new TableError(
      `The workbook has no sheet ${quote(String(wanted))}. Give --sheet one of ${names(sheets)}.`,
    );
  }
  const filled = sheets.filter(({ data }) => data.length > 0);
  const first = filled.find(holdsTable) ?? filled[0];
  const others = filled.filter((sheet) => sheet !== first);
  if (!first) throw new TableError("The workbook is empty. Check that it was saved in full.");
  if (others.length > 0)
    warnings.push(`Read the sheet ${quote(first.sheet)}. Choose another with --sheet: ${names(others)}.`);
  return first;
}

/** Unlike a cover sheet, a table has rows with several numbers. */
function holdsTable({ data }: Sheet): boolean {
  return data.some((row) => row.filter((cell) => typeof cell === "number").length > 1);
}

async function* linesOf({ data }: Sheet, decimalMark: string): Chunks {
  const show = (cell: unknown): string => {
    if (cell === null) return "";
    if (typeof cell === "number") return String(cell).replace(".", decimalMark);
    if (cell instanceof Date) return (cell.toJSON() ?? "#NUM!").replace("T00:00:00.000Z", "");
    return `"${String(cell)
      .replace(/[\r\n]+/g, " ")
      .replaceAll('"', '""')}"`;
  };
  const encoder = new TextEncoder();
  for (const row of data) yield encoder.encode(`${row.map(show).join("\t")}\n`);
}
