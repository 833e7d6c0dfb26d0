import type { Problem } from "@spca/model";
import { FormatError, located, unsupported } from "../errors.ts";
import { asBound } from "../limits.ts";
import { Draft, OBJECTIVE } from "../read/draft.ts";
import { CONSTANT } from "../read/entries.ts";
import { type Section, sectionAt } from "./keywords.ts";
import { Tokens } from "./tokens.ts";

const INFINITY = /^inf(inity)?$/i;

/** Signs pasted from a paper, which would otherwise become parts of names. */
const TYPESET: Record<string, string> = { "−": "-", "≤": "<=", "≥": ">=" };

/** A sum as it was written: (column, coefficient) and (column, column, coefficient). */
interface Sum {
  readonly terms: [number, number][];
  readonly products: [number, number, number][];
}

/** The comparison as it reads from right to left. */
const mirrored = (comparison: string): string => ({ "<=": ">=", ">=": "<=" })[comparison] ?? comparison;

class LpReader {
  readonly #tokens: Tokens;
  readonly #draft = new Draft();
  readonly #binaries: number[] = [];
  /** Whether the section is a list of variables, in a file that indents nothing, as PuLP and JuMP write them. */
  #inFlushList = false;

  constructor(text: string) {
    this.#tokens = new Tokens(text);
  }

  read(): Problem {
    return located(
      () => this.#tokens.current.line,
      () => this.#sections(),
    );
  }

  #sections(): Problem {
    const [tokens, draft] = [this.#tokens, this.#draft];
    const sense = sectionAt(tokens, draft.columns)?.section;
    if (sense !== "minimize" && sense !== "maximize") return tokens.expected("Minimize or Maximize");
    draft.sense = sense;
    tokens.take();
    if (tokens.current.text.toLowerCase() === "multi" && tokens.following.text === "-")
      tokens.fail(unsupported("several objectives"));
    const flush = tokens.current.startsLine && !tokens.current.indented;
    this.#label();
    this.#store(OBJECTIVE, this.#sum(true));
    for (;;) {
      const opened =
        sectionAt(tokens, draft.columns) ?? tokens.expected(tokens.is("end") ? "End" : "+, - or Subject To");
      if (opened.section === "end") break;
      const statement = this.#statement(opened.section);
      this.#header(opened.length);
      this.#inFlushList = flush && ["general", "binary", "semi"].includes(opened.section);
      while (!this.#atSection()) statement();
    }
    for (const column of this.#binaries) {
      draft.integer[column] = true;
      draft.lower[column] = Math.max(0, draft.lower[column]);
      draft.upper[column] = Math.min(1, draft.upper[column]);
    }
    return draft.build();
  }

  /** Passes over a section's keyword, and the level that Gurobi puts after Lazy Constraints. */
  #header(length: number): void {
    const tokens = this.#tokens;
    const lazy = tokens.current.text.toLowerCase() === "lazy";
    for (let k = 0; k < length; k++) tokens.take();
    tokens.accept(":");
    const { current, following } = tokens;
    if (lazy && current.kind === "number" && !current.startsLine && following.startsLine) tokens.take();
  }

  #statement(section: Exclude<Section, "end">): () => void {
    const [tokens, draft] = [this.#tokens, this.#draft];
    const refuse = (what: string) => (): never => tokens.fail(unsupported(what));
    return {
      minimize: refuse("several objectives"),
      maximize: refuse("several objectives"),
      constraints: () => this.#constraint(),
      bounds: () => this.#bound(),
      general: () => {
        draft.integer[this.#variable()] = true;
      },
      binary: () => this.#binaries.push(this.#variable()),
      semi: () => draft.semicontinuous.add(this.#variable()),
      sos: refuse("special ordered sets (SOS)"),
      pwl: refuse("piecewise-linear functions (PWL)"),
      generalConstraints: refuse("general constraints"),
    }[section];
  }

  #atSection(): boolean {
    const [tokens, { columns }] = [this.#tokens, this.#draft];
    const { current, following } = tokens;
    if (this.#inFlushList && columns.has(current.text) && following.kind !== "end" && !following.indented)
      return false;
    return tokens.is("end") || sectionAt(tokens, columns) !== undefined;
  }

  #atLabel(): boolean {
    const { current, following } = this.#tokens;
    return following.text === ":" && (current.kind === "name" || current.kind === "number");
  }

  #atVariable(): boolean {
    return this.#tokens.is("name") && !this.#atSection() && !this.#atLabel();
  }

  #label(): string | undefined {
    if (!this.#atLabel()) return undefined;
    const { text } = this.#tokens.take();
    this.#tokens.take();
    // Mosek marks a constraint with two sides by a second colon.
    this.#tokens.accept(":");
    return text;
  }

  #variable(): number {
    if (!this.#atVariable()) this.#tokens.expected("a variable");
    const { text } = this.#tokens.take();
    return this.#draft.columns.get(text) ?? this.#draft.addVariable(text, 0);
  }

  /** The product of the signs that come next, or 0 when there is none. */
  #sign(): number {
    let sign = 0;
    for (;;) {
      if (this.#tokens.accept("+")) sign ||= 1;
      else if (this.#tokens.accept("-")) sign = -(sign || 1);
      else return sign;
    }
  }

  #limit(): number {
    const tokens = this.#tokens;
    const sign = this.#sign() || 1;
    if (!INFINITY.test(tokens.current.text)) return asBound(sign * tokens.number("a number") + 0);
    tokens.take();
    return sign * Infinity;
  }

  #sum(objective = false): Sum {
    const tokens = this.#tokens;
    const sum: Sum = { terms: [], products: [] };
    for (let first = true; ; first = false) {
      const written = this.#sign();
      const startsTerm = tokens.is("number") || tokens.current.text === "[" || this.#atVariable();
      if (!written && !(first && startsTerm)) return sum;
      const sign = written || 1;
      if (tokens.accept("[")) this.#bracket(sum, sign, objective);
      else if (tokens.is("number")) {
        const value = sign * tokens.number("a finite number");
        sum.terms.push([this.#atVariable() ? this.#variable() : CONSTANT, value]);
      } else if (!objective && INFINITY.test(tokens.current.text))
        sum.terms.push([CONSTANT, sign * this.#limit()]);
      else sum.terms.push([this.#variable(), sign]);
      if (/^[*^]$/.test(tokens.current.text)) tokens.expected("+ or - (products and squares go inside [ ])");
    }
  }

  /** The quadratic terms between [ and ]. A "/ 2" after them halves them, and the objective must have one. */
  #bracket({ products }: Sum, outerSign: number, objective: boolean): void {
    const tokens = this.#tokens;
    const begin = products.length;
    const two = (after: string): void => {
      if (Number(tokens.current.text) !== 2) tokens.expected(`2 after ${after}`);
      tokens.take();
    };
    for (let first = true; !tokens.accept("]"); first = false) {
      const sign = this.#sign() || (first ? 1 : tokens.expected("+, - or ]"));
      const value = sign * outerSign * (tokens.is("number") ? tokens.number("a finite number") : 1);
      const column = this.#variable();
      if (tokens.accept("*")) products.push([column, this.#variable(), value]);
      else if (tokens.accept("^")) {
        two("^");
        products.push([column, column, value]);
      } else tokens.expected("^ 2, or * and a variable");
    }
    if (tokens.accept("/")) {
      two("/");
      for (let k = begin; k < products.length; k++) products[k][2] /= 2;
    } else if (objective) tokens.expected("/ 2 after the objective's ]");
  }

  #store(row: number, { terms, products }: Sum): void {
    for (const [column, value] of terms) this.#draft.entries.add(row, column, value);
    for (const [first, second, value] of products) this.#draft.addProduct(row, first, second, value);
  }

  #apply(comparison: string, value: number, lower: number[], upper: number[], index: number): void {
    if (comparison !== "<=") lower[index] = value;
    if (comparison !== ">=") upper[index] = value;
  }

  #constraint(): void {
    const [tokens, draft] = [this.#tokens, this.#draft];
    const { line } = tokens.current;
    const row = draft.addRow(this.#label() ?? `c${draft.rowNames.length}`, line);
    let sum = this.#relation(row);
    if (tokens.current.text === "<->") tokens.fail(unsupported("equivalences (<->)"));
    if (tokens.current.text === "->") {
      const [value, [column, coefficient] = [CONSTANT, 0]] = [draft.rowLower[row], sum.terms[0]];
      const alone = sum.terms.length + sum.products.length === 1 && column !== CONSTANT && coefficient === 1;
      if (!alone || value !== draft.rowUpper[row] || (value !== 0 && value !== 1))
        tokens.fail("expected a condition such as z = 1 or z = 0 before ->");
      tokens.take();
      draft.conditions.set(row, { column, value: value ? 1 : 0 });
      [draft.rowLower[row], draft.rowUpper[row]] = [-Infinity, Infinity];
      sum = this.#relation(row);
    }
    this.#store(row, sum);
    if (!tokens.current.startsLine && !this.#atLabel())
      tokens.expected("the end of the line (the right-hand side is one number)");
  }

  /** "sum ≤ number", "number ≤ sum" or "number ≤ sum ≤ number". Sets the row's sides, and returns the sum. */
  #relation(row: number): Sum {
    const [tokens, { rowLower, rowUpper }] = [this.#tokens, this.#draft];
    const left = this.#sum();
    const comparison = tokens.expect("comparison", "+, -, <=, >= or =");
    const reversed = left.products.length === 0 && left.terms.length === 1 && left.terms[0][0] === CONSTANT;
    if (!reversed) {
      this.#apply(comparison, this.#limit(), rowLower, rowUpper, row);
      return left;
    }
    this.#apply(mirrored(comparison), asBound(left.terms[0][1]), rowLower, rowUpper, row);
    const sum = this.#sum();
    if (sum.terms.length + sum.products.length === 0) tokens.expected("a variable or a number");
    if (this.#secondComparison(comparison)) this.#apply(comparison, this.#limit(), rowLower, rowUpper, row);
    return sum;
  }

  #secondComparison(first: string): boolean {
    const tokens = this.#tokens;
    if (!tokens.is("comparison")) return false;
    if (first === "=" || tokens.current.text !== first)
      tokens.expected("two comparisons that point the same way");
    tokens.take();
    return true;
  }

  #bound(): void {
    const [tokens, { lower, upper }] = [this.#tokens, this.#draft];
    const { line } = tokens.current;
    let column: number;
    if (tokens.is("name") && !INFINITY.test(tokens.current.text)) {
      column = this.#variable();
      if (tokens.current.text.toLowerCase() === "free") {
        tokens.take();
        [lower[column], upper[column]] = [-Infinity, Infinity];
      } else
        this.#apply(tokens.expect("comparison", "<=, >=, = or free"), this.#limit(), lower, upper, column);
    } else {
      const [value, comparison] = [this.#limit(), tokens.expect("comparison", "<=, >= or =")];
      column = this.#variable();
      this.#apply(mirrored(comparison), value, lower, upper, column);
      if (this.#secondComparison(comparison)) this.#apply(comparison, this.#limit(), lower, upper, column);
    }
    if (lower[column] === Infinity || upper[column] === -Infinity)
      throw new FormatError(line, "the bound is infinite on the wrong side. Give a finite one");
  }
}

export function readLp(text: string): Problem {
  return new LpReader(text.replace(/[−≤≥]/g, (sign) => TYPESET[sign])).read();
}
