import { type Problem, triangleIndex } from "@spca/model";
import { FormatError, located } from "../errors.ts";
import { ConicDraft } from "../read/conic-draft.ts";
import { CONSTANT } from "../read/entries.ts";
import { Lines } from "../text/lines.ts";

/** SDPA only minimises. This comment says that the model maximises the file's objective, negated. */
export const MAXIMIZE_COMMENT = "*MAXIMIZE";

/** A file that lists both triangles shows it early, and a `Map` holds only so much. */
const MOST_REMEMBERED = 1e5;

/** Minimise c·x subject to Σ xᵢFᵢ − F₀ ⪰ 0, where the F share a block structure. */
class SdpaReader {
  readonly #lines: Lines;
  readonly #draft = new ConicDraft();
  /** Each block's order, negative for a diagonal block. */
  readonly #orders: number[] = [];
  /** The list that SCIP-SDP's comments are giving: `*INTEGER` or `*RANK1`, then `*3` for each member. */
  #list = "";
  /** The entries above the diagonal, and those below it with their lines, each known by its matrix and its place. */
  readonly #above: number[] = [];
  readonly #below = new Map<number, number>();

  constructor(text: string) {
    this.#lines = new Lines(text, '"', ",(){}=");
  }

  read(): Problem {
    const [lines, draft] = [this.#lines, this.#draft];
    this.#next();
    const variables = lines.integer(0, "the number of variables");
    lines.limit("variables", variables);
    draft.addVariables("x", "free", variables);
    this.#next();
    const blocks = lines.integer(0, "the number of blocks");
    lines.limit("rows", blocks);
    this.#vector(blocks, (field) => this.#block(field));
    const sign = draft.sense === "minimize" ? 1 : -1;
    this.#vector(variables, (field, j) =>
      draft.entries.add(0, j, sign * lines.finite(field, `objective coefficient ${j + 1} of ${variables}`)),
    );
    while (this.#next()) this.#entry();
    for (const key of this.#above) {
      const line = this.#below.get(key);
      if (line) throw new FormatError(line, "this entry is given in both triangles. Keep only the upper one");
    }
    return located(
      () => lines.line,
      () => draft.build((j) => `x${j + 1}`),
    );
  }

  #next(): boolean {
    const lines = this.#lines;
    while (lines.next()) {
      if (lines.begins(0, "*")) this.#comment(lines.keyword(0));
      else if (!lines.begins(0, '"')) return true;
    }
    return false;
  }

  #comment(word: string): void {
    const [lines, draft] = [this.#lines, this.#draft];
    const started = draft.variableBlocks.length > 0;
    if (!started) {
      if (word === MAXIMIZE_COMMENT && lines.count === 1) draft.sense = "maximize";
    } else if (/^\*(INTEGER|RANK1)\*?$/.test(word)) this.#list = word;
    else if (this.#list && /^\*\d+$/.test(word)) {
      const integer = this.#list.startsWith("*INTEGER");
      const [index, count] = [Number(word.slice(1)) - 1, integer ? draft.variableCount : this.#orders.length];
      if (index < 0 || index >= count)
        lines.expected(`a ${integer ? "variable" : "block"} from 1 to ${count}`);
      if (integer) draft.integers.push(index);
      else if (this.#orders[index] < -1) lines.expected("a block that is not diagonal");
      else if (this.#orders[index] > 1) draft.rowBlocks[index].domain = "rankOne";
    }
  }

  /** Numbers that may run over several lines. Words after the last are a comment. */
  #vector(length: number, take: (field: number, index: number) => void): void {
    const lines = this.#lines;
    let field = lines.count;
    for (let index = 0; index < length; index++) {
      if (field === lines.count) {
        this.#next();
        field = 0;
      }
      take(field++, index);
    }
    if (!Number.isNaN(lines.peekNumber(field))) lines.expected(`only ${length} numbers`, field);
  }

  #block(field: number): void {
    const order = this.#lines.integer(field, "the size of a block", -Infinity);
    if (order === 0) this.#lines.expected("a size other than 0", field);
    const size = order < 0 ? -order : triangleIndex(order, 0);
    this.#lines.limit("rows", this.#draft.rowCount - 1 + size);
    this.#draft.addRows(`block${this.#orders.push(order)}`, order > 1 ? "psd" : "nonNegative", size);
  }

  #entry(): void {
    const [lines, draft] = [this.#lines, this.#draft];
    const matrix = lines.integer(0, "a matrix number", 0, draft.variableCount);
    const block = lines.integer(1, "a block number", 1, this.#orders.length) - 1;
    const order = this.#orders[block];
    const i = lines.integer(2, "a row", 1, Math.abs(order)) - 1;
    const j = lines.integer(3, "a column", 1, Math.abs(order)) - 1;
    if (order < 0 && i !== j) lines.expected(`column ${i + 1}, as the block is diagonal`, 3);
    const value = lines.finite(4);
    if (!Number.isNaN(lines.peekNumber(5))) lines.end(5);
    const row = draft.rowBlocks[block].start + (order < 0 ? i : triangleIndex(i, j));
    if (i < j) this.#above.push(matrix * draft.rowCount + row);
    else if (i > j && this.#below.size < MOST_REMEMBERED)
      this.#below.set(matrix * draft.rowCount + row, lines.line);
    if (matrix === 0) draft.entries.add(row, CONSTANT, -value);
    else draft.entries.add(row, matrix - 1, value);
  }
}

export function readSdpa(text: string): Problem {
  return new SdpaReader(text).read();
}
