import { count, list, quote, TableError } from "../messages.ts";
import { isNumeric } from "../text/cells.ts";
import type { ReadOptions } from "../types.ts";
import type { Grid } from "./collector.ts";
import { type Column, findColumns, type Word } from "./column.ts";

const DATE =
  /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|^\d{1,2}:\d\d|^(\d{1,2}[ -])?[a-z]{3,9}\.?[ -](\d{1,2}, )?\d{4}$/i;

/** Whether a column has numbers, at least as many as words. */
export function holdsNumbers(column: Column, rows: number): boolean {
  return !column.isIndex && rows - column.missing - column.words >= Math.max(1, column.words);
}

/** The columns that the options leave in play, whatever they hold. */
export function chosenColumns(grid: Grid, options: ReadOptions): number[] {
  const { columns, labelColumn } = grid;
  const excluded = new Set(findColumns(columns, options.exclude ?? [], "--exclude"));
  const wanted = options.columns
    ? findColumns(columns, options.columns, options.keepConstant ? "needed for the scores" : "--columns")
    : [...columns.keys()];
  return wanted.filter((at) => !columns[at].isIndex && at !== labelColumn && !excluded.has(at));
}

/** Refuses a word in a column of numbers, and numbers in the other notation. */
export function checkWords(grid: Grid, chosen: readonly number[], options: ReadOptions): void {
  for (const at of chosen) {
    const column = grid.columns[at];
    const word = column.firstWord;
    if (!word) continue;
    const isNeeded = options.columns !== undefined && options.keepConstant;
    if (
      isNeeded ||
      holdsNumbers(column, grid.rows) ||
      (isNumeric(word.text) && column.words + column.missing < grid.rows)
    )
      throw strayWord(column, word);
  }
}

function strayWord({ name, words }: Column, { text, line, position }: Word): TableError {
  const place = `Row ${line}, column ${position} (${quote(name)})`;
  const others = words > 1 ? ` (nor are ${count(words - 1, "more value")} there)` : "";
  if (/^[-+−]?(inf(inity)?|∞|[\d.,]+e\+?\d{3,})$/i.test(text))
    return new TableError(
      `${place}: ${quote(text)} is not a finite number. Correct it, or empty the cell and give --missing.`,
    );
  const remedy = isNumeric(text)
    ? "Its decimal mark is not that of the other numbers: correct it, or give --decimal."
    : "Correct it, empty the cell and give --missing, or leave the column out with --exclude.";
  return new TableError(`${place}: ${quote(text)} is not a number${others}. ${remedy}`);
}

/** Warns of the columns that hold no numbers, by kind. */
export function warnOfLeftOut(columns: readonly Column[], warnings: string[]): void {
  const kindOf = ({ firstWord }: Column): string => {
    if (!firstWord) return "empty";
    return DATE.test(firstWord.text) ? "date" : "text";
  };
  for (const kind of ["text", "date", "empty"]) {
    const some = columns.filter((column) => kindOf(column) === kind && (column.isNamed || column.firstWord));
    const show = ({ name, firstWord }: Column): string =>
      firstWord && /\d/.test(firstWord.text) && kind === "text"
        ? `${quote(name)} (with ${quote(firstWord.text)})`
        : quote(name);
    if (some.length > 0)
      warnings.push(`Left out ${count(some.length, `${kind} column`)}: ${list(some, show)}.`);
  }
}
