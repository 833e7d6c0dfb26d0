import { type Dense, dense, Workspace } from "@spca/linalg";

// Creating a WebAssembly memory takes longer than a small solve, so one of up to this many numbers is kept.
const KEPT = 2 ** 22;
const LEAST = 2 ** 16;

let spare: Float64Array | undefined;

/** The memory in which one solve's dense matrices live, so that the kernels need not copy them. */
export class Arena {
  readonly #numbers: Float64Array;
  #used = 0;

  constructor(size: number) {
    if (spare && spare.length >= size) {
      this.#numbers = spare.fill(0, 0, size);
      spare = undefined;
    } else {
      const length = size < KEPT ? Math.min(KEPT, Math.max(LEAST, 2 * size)) : size;
      this.#numbers = new Workspace(length).vector(length);
    }
  }

  vector(length: number): Float64Array {
    this.#used += length;
    return this.#numbers.subarray(this.#used - length, this.#used);
  }

  square(order: number): Dense {
    return dense(order, order, this.vector(order * order));
  }

  /** Offers the memory to the next solve. */
  release(): void {
    if (this.#numbers.length <= KEPT) spare = this.#numbers;
  }
}

/** The matrix that starts at `offset` in `numbers`. */
export function view(
  numbers: Float64Array,
  offset: number,
  rows: number,
  columns: number,
  stride: number,
): Dense {
  return { data: numbers.subarray(offset), rows, columns, stride };
}
