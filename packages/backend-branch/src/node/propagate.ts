// Tightens a box by what the constraints force. Every step rounds outward, so no feasible point is lost.
import type { Box, IndicatorConstraints, LinearConstraints, Problem } from "@spca/model";
import type { Product } from "../lift/products.ts";
import { rangeOf, rowOf } from "../rows.ts";

const MOST_SWEEPS = 10;
/** A continuous bound moves only by at least this part of the width, or two rows could trade crumbs for ever. */
const LEAST_GAIN = 0.02;
/** A bound of an integer, or a side of a row, may miss by this much through the rounding of its data. */
const SLACK = 1e-9;

const down = (value: number): number => value * (1 - Math.sign(value) * 2 * Number.EPSILON);
const up = (value: number): number => -down(-value);
const ceiling = (value: number): number => Math.ceil(value - SLACK) + 0;
const floor = (value: number): number => Math.floor(value + SLACK) + 0;
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

class Propagation {
  readonly #box: Box;
  readonly #integer: Uint8Array;
  readonly #tails: number[] = [];
  readonly #tailSizes: number[] = [];
  changed = false;
  empty = false;

  constructor(box: Box, integer: Uint8Array) {
    this.#box = box;
    this.#integer = integer;
  }

  tighten(j: number, least: number, greatest: number): void {
    const { lower, upper } = this.#box;
    const whole = this.#integer[j] === 1;
    const from = Math.max(lower[j], whole ? ceiling(least) : least) + 0;
    const to = Math.min(upper[j], whole ? floor(greatest) : greatest) + 0;
    if (from > to) {
      if (whole || from - to > SLACK * (1 + Math.min(Math.abs(from), Math.abs(to)))) this.empty = true;
      return;
    }
    if (!(from > lower[j] || to < upper[j])) return;
    const opened = from - lower[j] === Infinity || upper[j] - to === Infinity;
    if (!whole && !opened && !(to - from < (1 - LEAST_GAIN) * (upper[j] - lower[j]))) return;
    lower[j] = from;
    upper[j] = to;
    this.changed = true;
  }

  row({ rows, lower, upper }: LinearConstraints, i: number): void {
    if (lower[i] > -Infinity) this.#nonNegative(rows, i, 1, -lower[i]);
    if (upper[i] < Infinity) this.#nonNegative(rows, i, -1, upper[i]);
  }

  indicator(indicator: IndicatorConstraints, i: number): void {
    const [z, active] = [indicator.condition[i], indicator.activeValue[i]];
    if (this.#box.lower[z] === this.#box.upper[z]) {
      if (this.#box.lower[z] === active) this.row(indicator, i);
      return;
    }
    const [least, greatest] = rangeOf(rowOf(indicator.rows, i), this.#box);
    if (least > indicator.upper[i] + SLACK || greatest < indicator.lower[i] - SLACK)
      this.tighten(z, 1 - active, 1 - active);
  }

  product({ first, second, column }: Product): void {
    const { lower, upper } = this.#box;
    const [a, b, c, d] = [lower[first], upper[first], lower[second], upper[second]];
    const corners = [times(a, c), times(a, d), times(b, c), times(b, d)];
    const least = Math.min(...corners);
    this.tighten(column, down(first === second ? Math.max(0, least) : least), up(Math.max(...corners)));
    if (first !== second) return;
    const [inner, outer] = [
      down(Math.sqrt(Math.max(0, lower[column]))),
      up(Math.sqrt(Math.max(0, upper[column]))),
    ];
    this.tighten(first, a > -inner ? inner : -outer, b < inner ? -inner : outer);
  }

  /** Uses sign · row + constant ≥ 0. The other terms are summed afresh for each, so that zeros stay exact. */
  #nonNegative(
    { start, column, value }: LinearConstraints["rows"],
    i: number,
    sign: number,
    constant: number,
  ): void {
    const { lower, upper } = this.#box;
    const [from, length] = [start[i], start[i + 1] - start[i]];
    const [tails, tailSizes] = [this.#tails, this.#tailSizes];
    let [sum, size] = [0, 0];
    for (let k = 0; k < length; k++) {
      tails[k] = sum;
      tailSizes[k] = size;
      const a = sign * value[from + k];
      const term = a * (a > 0 ? upper : lower)[column[from + k]];
      sum += term;
      size += Math.abs(term);
    }
    if (length === 0 && constant < -SLACK) this.empty = true;
    [sum, size] = [constant, Math.abs(constant)];
    for (let k = length - 1; k >= 0; k--) {
      const j = column[from + k];
      const a = sign * value[from + k];
      const term = a * (a > 0 ? upper : lower)[j];
      const bound = -(sum + tails[k] + (length + 4) * Number.EPSILON * (size + tailSizes[k])) / a;
      if (a > 0 && bound > lower[j]) this.tighten(j, bound, Infinity);
      else if (a < 0 && bound < upper[j]) this.tighten(j, -Infinity, bound);
      sum += term;
      size += Math.abs(term);
    }
  }
}

/** Tightens the box in place. Returns false if no point in it is feasible. */
export function propagate(lifted: { problem: Problem; products: readonly Product[] }, box: Box): boolean {
  const { linear, indicator, variables } = lifted.problem;
  const propagation = new Propagation(box, variables.integer);
  for (let j = 0; j < variables.count; j++) {
    if (variables.integer[j]) [box.lower[j], box.upper[j]] = [ceiling(box.lower[j]), floor(box.upper[j])];
    propagation.tighten(j, box.lower[j], box.upper[j]);
  }
  for (let sweep = 0; sweep < MOST_SWEEPS && !propagation.empty; sweep++) {
    propagation.changed = false;
    for (let i = 0; i < linear.count; i++) propagation.row(linear, i);
    for (let i = 0; i < indicator.count; i++) propagation.indicator(indicator, i);
    for (const product of lifted.products) propagation.product(product);
    if (!propagation.changed) break;
  }
  return !propagation.empty;
}
