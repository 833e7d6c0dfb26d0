import { quote, TableError } from "../messages.ts";
import type { ReadOptions } from "../types.ts";
import { type DecimalMark, parseNumber } from "./cells.ts";
import type { Row } from "./row.ts";

const ENOUGH_VOTES = 40;

/** The only mark with which a cell is a number, "either" if the mark changes its value, or undefined. */
function markOf(text: string): DecimalMark | "either" | undefined {
  if (!/[.,．，]/.test(text)) return undefined;
  const [point, comma] = [parseNumber(text, "."), parseNumber(text, ",")];
  if (Number.isNaN(point)) return Number.isNaN(comma) ? undefined : ",";
  return Number.isNaN(comma) ? "." : "either";
}

/** Reads a file's numbers with one decimal mark, which the first cells that show it decide. */
export class NumberReader {
  mark: DecimalMark | undefined;
  readonly #delimiter: string;
  readonly #warnings: string[];

  constructor(sample: readonly Row[], delimiter: string, options: ReadOptions, warnings: string[]) {
    this.#delimiter = delimiter;
    this.#warnings = warnings;
    this.mark = options.decimal ? ({ point: ".", comma: "," } as const)[options.decimal] : vote(sample);
  }

  /** The cell's number, or NaN. */
  read(text: string, line: number): number {
    if (this.mark === undefined) {
      const shown = markOf(text);
      this.mark = shown === "either" ? this.#assume(text, line) : shown;
    }
    return parseNumber(text, this.mark ?? ".");
  }

  /** Settles 1.234 or 1,234 by the delimiter, as far as that is a guide. */
  #assume(text: string, line: number): DecimalMark {
    const hasComma = text.includes(",");
    if (!hasComma && this.#delimiter !== ";") return ".";
    const [point, comma] = [parseNumber(text, "."), parseNumber(text, ",")];
    if (this.#delimiter !== ",")
      throw new TableError(
        `${quote(text)} in row ${line} could be ${point} or ${comma}. Give --decimal point for the first, or --decimal comma for the second.`,
      );
    this.#warnings.push(
      `Read ${quote(text)} in row ${line} as ${point}. For ${comma}, give --decimal comma.`,
    );
    return ".";
  }
}

function vote(sample: readonly Row[]): DecimalMark | undefined {
  const votes = { ".": 0, ",": 0, either: 0 };
  for (const row of sample) {
    for (let column = 0; column < row.length && votes["."] + votes[","] < ENOUGH_VOTES; column++) {
      // Most whole numbers are too short to have a mark, and wide tables have very many.
      const isBare =
        Number.isInteger(row.numbers[column]) && row.bounds[2 * column + 1] - row.bounds[2 * column] < 3;
      if (!isBare) votes[markOf(row.text(column)) ?? "either"]++;
    }
  }
  if (votes["."] + votes[","] === 0) return undefined;
  return votes[","] > votes["."] ? "," : ".";
}
