import { count, TableError } from "../messages.ts";
import { isMissing, isNumeric } from "../text/cells.ts";
import type { NumberReader } from "../text/decimal.ts";
import { type Layout, preview } from "../text/layout.ts";
import type { Row } from "../text/row.ts";
import type { ReadOptions } from "../types.ts";
import { type Column, ColumnList, findColumns, noSuchColumn } from "./column.ts";
import { RowStore } from "./store.ts";

const FORECAST_MARGIN = 1.5;

/** Every column of a file, with NaN for each cell that is not a number. */
export interface Grid {
  readonly columns: readonly Column[];
  readonly rows: number;
  readonly values: Float64Array;
  readonly rowNames: string[] | undefined;
  readonly labels: string[] | undefined;
  readonly labelColumn: number | undefined;
  /** The error for the first row of another length. Only the triangle of a matrix may have such rows. */
  readonly ragged: TableError | undefined;
}

/** Gathers the rows of values that a scanner finds. */
export class Collector {
  readonly store: RowStore;
  readonly #layout: Layout;
  readonly #numbers: NumberReader;
  readonly #options: ReadOptions;
  readonly #list: ColumnList;
  /** The cells that a row must have, and may have. */
  readonly #required: number;
  #width: number;
  readonly #rowNames: string[] = [];
  #labels: string[] | undefined;
  #labelColumn: number | undefined;
  #ragged: TableError | undefined;
  #lastLength = 0;
  /** The first row that looks like a footnote. It is one if no values follow. */
  #note: Row | undefined;
  readonly #commentedRows: number[] = [];

  /** `bytes` is the file's size, or 0 if that is unknown. */
  constructor(layout: Layout, numbers: NumberReader, options: ReadOptions, bytes: number) {
    this.#layout = layout;
    this.#numbers = numbers;
    this.#options = options;
    const { header, body, indexColumns } = layout;
    this.#width = header?.length ?? body[0].length;
    this.#required = header ? header.findLastIndex(Boolean) + 1 : body[0].filledLength();
    const sampled = body.reduce((sum, { bounds, length }) => sum + bounds[2 * length - 1] - bounds[0] + 1, 0);
    this.store = new RowStore(this.#width, Math.ceil((FORECAST_MARGIN * bytes * body.length) / sampled));
    this.#list = new ColumnList(options.transpose ? [] : (header ?? []));
    if (options.transpose) return;
    for (let column = 0; column < this.#width; column++)
      this.#list.add(header?.[column] ?? "", column < indexColumns);
    if (options.label === undefined) return;
    [this.#labelColumn] = findColumns(this.#list.columns, [options.label], "--label");
    this.#labels = [];
  }

  add(row: Row): void {
    const filled = row.filledLength();
    if (filled === 0) return;
    if (this.#layout.isComment(row)) {
      if (row.length === this.#width && filled > 1 && isNumeric(row.text(filled - 1)))
        this.#commentedRows.push(row.line);
    } else if (this.#isNote(row, filled)) this.#note ??= row.copy();
    else if (this.#note) throw this.#raggedError(this.#note, 1);
    else {
      this.#checkLength(row, filled);
      this.#addValues(row);
    }
  }

  /** A phrase alone in the first cell, after a gap or with a colon, or without the cells of a row. */
  #isNote(row: Row, filled: number): boolean {
    if (filled > 1 || this.#required < 2 || this.store.rows === 0) return false;
    const text = row.text(0);
    return (
      /\p{L}.* /u.test(text) && (row.length === 1 || this.#layout.nameColumn !== 0 || /: |\.$/.test(text))
    );
  }

  #checkLength(row: Row, filled: number): void {
    const isStep = this.store.rows === 0 || Math.abs(row.length - this.#lastLength) === 1;
    this.#lastLength = row.length;
    if (row.length >= this.#required && filled <= this.#width) return;
    this.#ragged ??= this.#raggedError(row, filled > this.#width ? filled : row.length);
    if (!isStep || (filled > this.#width && this.#layout.header)) throw this.#ragged;
    for (; this.#width < filled; this.#width++) if (!this.#options.transpose) this.#list.add("");
  }

  #raggedError(row: Row, cells: number): TableError {
    const expected = `${this.#layout.header ? "the header" : `row ${this.#layout.firstLine}`} has ${this.#required}`;
    const remedy =
      cells > this.#required
        ? "Put quotes round cells that hold the delimiter"
        : "Complete or remove the row";
    return new TableError(
      `Row ${row.line} has ${count(cells, "cell")}, but ${expected}: ${preview(row)}. ${remedy}, or check --delimiter.`,
    );
  }

  #addValues(row: Row): void {
    const { nameColumn } = this.#layout;
    const width = this.#width;
    if (row.numbers.length < width) row.grow(width);
    const numbers = row.numbers.fill(Number.NaN, row.length, width);
    const name = nameColumn === undefined ? undefined : row.text(nameColumn);
    const first = this.#firstValueColumn();
    const feature = this.#options.transpose ? this.#addFeature(row, name ?? "") : undefined;
    if (!feature && name !== undefined) this.#rowNames.push(name);
    if (!feature && this.#labelColumn !== undefined) this.#labels?.push(row.text(this.#labelColumn));
    const { columns } = this.#list;
    const end = feature ? this.#endOfValues() : width;
    for (let at = first; at < end; at++)
      if (Number.isNaN(numbers[at])) numbers[at] = this.#readCell(row, at, feature ?? columns[at]);
    this.store.add(numbers.subarray(first, end));
  }

  /** With features in rows, their names and the empty columns at either side are not observations. */
  #firstValueColumn(): number {
    const { nameColumn = -1, indexColumns } = this.#layout;
    return this.#options.transpose ? Math.max(nameColumn + 1, indexColumns) : 0;
  }

  #endOfValues(): number {
    return this.#options.transpose && this.#layout.header ? this.#required : this.#width;
  }

  #addFeature(row: Row, name: string): Column {
    const feature = this.#list.add(name);
    if (feature.name === this.#options.label?.normalize("NFC")) {
      this.#labelColumn = this.store.rows;
      this.#labels = row.texts().slice(this.#firstValueColumn(), this.#endOfValues());
    }
    return feature;
  }

  #readCell(row: Row, at: number, column: Column): number {
    const text = row.text(at);
    if (isMissing(text)) {
      if (column.missing++ === 0) column.missingLine = row.line;
      return Number.NaN;
    }
    const value = column.isIndex ? Number.NaN : this.#numbers.read(text, row.line);
    if (Number.isFinite(value)) return value;
    if (column.words++ === 0) column.firstWord = { text, line: row.line, position: at + 1 };
    return Number.NaN;
  }

  finish(warnings: string[]): Grid {
    const { transpose = false, label } = this.#options;
    const { columns } = this.#list;
    if (label !== undefined && !this.#labels) throw noSuchColumn(columns, [label], "--label");
    warnings.push(...this.#list.warnings());
    if (this.#note) warnings.push(`Passed over the note in row ${this.#note.line}: ${preview(this.#note)}.`);
    if (this.#commentedRows.length > 0)
      warnings.push(
        `Passed over ${count(this.#commentedRows.length, "row")} of values behind a #, from row ${this.#commentedRows[0]}.`,
      );
    const [first, end] = [this.#firstValueColumn(), this.#endOfValues()];
    const names = transpose ? this.#layout.header?.slice(first, end) : this.#rowNames;
    return {
      columns,
      rows: transpose ? end - first : this.store.rows,
      values: this.store.gather(end - first, transpose),
      rowNames: names?.length ? names : undefined,
      labels: this.#labels,
      labelColumn: this.#labelColumn,
      ragged: this.#ragged,
    };
  }
}
