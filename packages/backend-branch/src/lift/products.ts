import type { ProblemBuilder, Row } from "@spca/model";
import { constantRow, variableRow } from "../rows.ts";

/** The variable `column` stands for x[first] · x[second]. */
export interface Product {
  readonly first: number;
  readonly second: number;
  readonly column: number;
  /** False if it only fills out a block, so that no constraint suffers when it is wrong. */
  used: boolean;
}

/** The variables that stand for products, by their factors. */
export class ProductTable {
  readonly list: Product[] = [];
  readonly #byFactor = new Map<number, Map<number, Product>>();

  get(first: number, second: number): Product | undefined {
    return this.#byFactor.get(first)?.get(second);
  }

  /** The column of a product that is known to exist. */
  column(first: number, second: number): number {
    return this.get(first, second)?.column ?? -1;
  }

  /** The products of one variable, by their other factor. */
  of(factor: number): ReadonlyMap<number, Product> {
    return this.#byFactor.get(factor) ?? new Map();
  }

  /** The variables whose products with all of these exist. */
  partners(columns: ArrayLike<number>): number[] {
    const all = Array.from(columns);
    return [...this.of(all[0]).keys()].filter((other) => all.every((column) => this.get(column, other)));
  }

  add(product: Product): void {
    const { first, second } = product;
    this.list.push(product);
    this.#byFactor.set(first, (this.#byFactor.get(first) ?? new Map()).set(second, product));
    this.#byFactor.set(second, (this.#byFactor.get(second) ?? new Map()).set(first, product));
  }

  /** Gives a block all its products W, and the constraint W ⪰ xxᵀ, which is [1 xᵀ; x W] ⪰ 0. */
  complete(builder: ProblemBuilder, block: readonly number[]): void {
    const rows: Row[] = [constantRow(1)];
    for (const [i, first] of block.entries()) {
      rows.push(variableRow(first));
      for (const second of block.slice(0, i + 1)) {
        if (!this.get(first, second))
          this.add({ first, second, column: builder.variable("product"), used: false });
        rows.push(variableRow(this.column(first, second)));
      }
    }
    builder.cone("products", "psd", rows);
  }
}
