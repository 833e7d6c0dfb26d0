import {
  type ConeName,
  InputError,
  type Objective,
  type Problem,
  ProblemBuilder,
  type Row,
} from "@spca/model";
import { located, quote } from "../errors.ts";
import { excess } from "../limits.ts";
import { addCone } from "./conic-draft.ts";
import { Entries, single } from "./entries.ts";
import { recogniseCone } from "./recognise-cone.ts";

/** The row of a draft that holds the objective. */
export const OBJECTIVE = 0;

/** A line of the file, or a way to find it when that takes long. */
type Line = number | (() => number);

interface ProductList {
  readonly first: number[];
  readonly second: number[];
  readonly value: number[];
}

interface Cone {
  readonly name: string;
  readonly line: Line;
  readonly set: ConeName;
  readonly rows: Row[];
}

function checkLimit(what: "variables" | "rows", count: number): void {
  const fault = excess(what, count);
  if (fault) throw new InputError(fault);
}

/** A model with named variables and rows, whose parts arrive in any order. */
export class Draft {
  sense: Objective["sense"] = "minimize";
  readonly columns: Map<string, number> = new Map();
  readonly names: string[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: boolean[] = [];
  /** Variables that are either zero or within their bounds. */
  readonly semicontinuous: Set<number> = new Set();
  readonly rowNames: string[] = ["objective"];
  readonly rowLower: number[] = [-Infinity];
  readonly rowUpper: number[] = [Infinity];
  readonly entries: Entries = new Entries();
  /** The rows that hold only when a binary variable has a value. */
  readonly conditions: Map<number, { column: number; value: 0 | 1 }> = new Map();
  /** Here `rotated` is ‖v‖² ≤ 2ab. */
  readonly cones: Cone[] = [];
  readonly #rowLines: Line[] = [1];
  #serial = 1;
  readonly #products = new Map<number, ProductList>();

  addVariable(name: string, lower: number, integer = false): number {
    const column = this.names.push(name) - 1;
    checkLimit("variables", column + 1);
    this.columns.set(name, column);
    this.lower.push(lower);
    this.upper.push(Infinity);
    this.integer.push(integer);
    return column;
  }

  /** A name for a variable that the file does not have, which no other variable has. */
  unusedName(stem: string): string {
    let name = stem;
    while (this.columns.has(name)) name = `${stem}${++this.#serial}`;
    return name;
  }

  addRow(name: string, line: Line, lower: number = -Infinity, upper: number = Infinity): number {
    checkLimit("rows", this.rowNames.length);
    this.#rowLines.push(line);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    return this.rowNames.push(name) - 1;
  }

  addProduct(row: number, first: number, second: number, value: number): void {
    const products = this.#products.get(row) ?? { first: [], second: [], value: [] };
    this.#products.set(row, products);
    products.first.push(first);
    products.second.push(second);
    products.value.push(value);
  }

  build(): Problem {
    const builder = new ProblemBuilder();
    const switched = [...this.semicontinuous].flatMap((column) => this.#switch(column) ?? []);
    for (let j = 0; j < this.names.length; j++)
      builder.variable(this.names[j], this.lower[j], this.upper[j], this.integer[j]);
    const rowAt = this.entries.byRow(this.rowNames.length);
    builder.objective(this.sense, rowAt(OBJECTIVE), this.#products.get(OBJECTIVE));
    let line: Line = 1;
    located(
      () => (typeof line === "number" ? line : line()),
      () => {
        for (let i = 1; i < this.rowNames.length; i++) {
          line = this.#rowLines[i];
          this.#constraint(builder, i, rowAt(i));
        }
        for (const cone of this.cones) {
          line = cone.line;
          addCone(builder, cone.name, cone.set, cone.rows);
        }
      },
    );
    for (const add of switched) add(builder);
    return builder.build();
  }

  #constraint(builder: ProblemBuilder, i: number, row: Row): void {
    const [name, lower, upper] = [this.rowNames[i], this.rowLower[i], this.rowUpper[i]];
    const [products, condition] = [this.#products.get(i), this.conditions.get(i)];
    if (products && condition)
      throw new InputError(`the indicator constraint ${quote(name)} is quadratic. Make it linear`);
    if (condition) builder.indicator(name, condition.column, condition.value, row, lower, upper);
    else if (products) {
      const cone = recogniseCone({ row, products, lower, upper }, this.lower);
      if (cone) builder.cone(name, cone.set, cone.rows);
      else builder.quadratic(name, row, products, lower, upper);
    } else builder.linear(name, row, lower, upper);
  }

  /** Widens a semi-continuous variable's bounds to hold 0. Returns what adds a binary z with l·z ≤ x ≤ u·z. */
  #switch(column: number): ((builder: ProblemBuilder) => void) | undefined {
    const [name, lower, upper] = [this.names[column], this.lower[column], this.upper[column]];
    if (lower <= 0 && upper >= 0) return undefined;
    this.lower[column] = Math.min(0, lower);
    this.upper[column] = Math.max(0, upper);
    return (builder) => {
      const on = builder.variable(this.unusedName(`${name}.on`), 0, 1, true);
      const side = (label: string, bound: number, least: number, most: number): void => {
        if (Number.isFinite(bound))
          builder.linear(`${name}.${label}`, { columns: [column, on], values: [1, -bound] }, least, most);
        else builder.indicator(`${name}.${label}`, on, 0, single(column), least, most);
      };
      side("lower", lower, 0, Infinity);
      side("upper", upper, -Infinity, 0);
    };
  }
}
