import { type Dense, dense } from "./dense.ts";
import { RESERVED } from "./kernels.ts";
import { Stage } from "./stage.ts";

/**
 * A WebAssembly memory of fixed size. The kernels work on its matrices in place, where others are copied
 * in and out. It is freed when it and its matrices are no longer reachable.
 */
export class Workspace {
  readonly #stage: Stage;
  readonly #end: number;
  #next: number;

  /** Makes room for `numbers` entries in all. */
  constructor(numbers: number) {
    if (!(numbers >= 0)) throw new RangeError(`A workspace cannot hold ${numbers} numbers.`);
    const room = 2 * RESERVED;
    this.#stage = new Stage(room, numbers);
    this.#next = RESERVED + room;
    this.#end = this.#next + numbers;
  }

  /** A new vector of zeros. */
  vector(length: number): Float64Array {
    const left = this.#end - this.#next;
    if (!(Number.isInteger(length) && length >= 0 && length <= left)) {
      throw new RangeError(`The workspace has room for ${left} more numbers, not ${length}.`);
    }
    this.#next += length;
    return this.#stage.heap.subarray(this.#next - length, this.#next);
  }

  /** A new matrix of zeros. */
  matrix(rows: number, columns: number): Dense {
    return dense(rows, columns, this.vector(rows * columns));
  }
}
