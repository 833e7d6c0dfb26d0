import { checkLayout, type Dense } from "./dense.ts";
import { instantiate, type Kernels, pagesFor, RESERVED } from "./kernels.ts";

/** An operand as the kernels see it. */
export interface Placed {
  address: number;
  stride: number;
  copied: boolean;
}

// Asking a tiny typed array for its buffer makes the engine allocate one, which costs more than a copy.
const TINY = 8;
// A shared stage that has grown beyond this many numbers is let go once the work in hand is done.
const KEPT = 2 ** 24;

const stages = new WeakMap<ArrayBufferLike, Stage>();
let shared: Stage | undefined;

function copy(
  a: Dense,
  from: Float64Array,
  start: number,
  step: number,
  to: Float64Array,
  target: number,
  stride: number,
): void {
  const whole = step === a.columns && stride === a.columns;
  const rows = whole ? 1 : a.rows;
  const length = whole ? a.rows * a.columns : a.columns;
  for (let i = 0; i < rows; i++, start += step, target += stride) {
    if (length === from.length) to.set(from, target);
    else if (length > 48) to.set(from.subarray(start, start + length), target);
    else for (let j = 0; j < length; j++) to[target + j] = from[start + j];
  }
}

/** A memory with the kernels on it, and room for copies of operands that live elsewhere. */
export class Stage {
  readonly memory: WebAssembly.Memory;
  readonly kernels: Kernels;
  readonly heap: Float64Array;
  readonly room: number;
  readonly #buffer: ArrayBuffer;
  #next = RESERVED;

  /** The `resident` numbers, which a workspace hands out, come after the room for copies. */
  constructor(room: number, resident: number) {
    const pages = pagesFor(RESERVED + room + resident);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.kernels = instantiate(this.memory);
    this.#buffer = this.memory.buffer;
    this.heap = new Float64Array(this.#buffer);
    this.room = room;
    stages.set(this.#buffer, this);
  }

  holds(a: Dense): boolean {
    return a.data.length > TINY && a.data.buffer === this.#buffer;
  }

  /** Forgets the copies of the last operation. */
  reset(): this {
    this.#next = RESERVED;
    return this;
  }

  /** The address of `count` numbers of the room. */
  take(count: number): number {
    const address = 8 * this.#next;
    this.#next += count + (count & 1);
    return address;
  }

  copyIn(a: Dense, read = true): Placed {
    const address = this.take(a.rows * a.columns);
    if (read) copy(a, a.data, 0, a.stride, this.heap, address / 8, a.columns);
    return { address, stride: a.columns, copied: true };
  }

  place(a: Dense, read = true): Placed {
    if (!this.holds(a)) return this.copyIn(a, read);
    return { address: a.data.byteOffset, stride: a.stride, copied: false };
  }

  copyOut(placed: Placed, a: Dense): Dense {
    if (placed.copied) copy(a, this.heap, placed.address / 8, a.columns, a.data, 0, a.stride);
    return a;
  }
}

/** The stage for operands in no workspace, with room for `numbers` in a few pieces. */
export function sharedStage(numbers: number): Stage {
  if (shared && shared.room >= numbers + 4) return shared.reset();
  const room = numbers > KEPT ? numbers + 4 : Math.max(2 * numbers, RESERVED);
  shared = new Stage(room, 0);
  if (numbers > KEPT) {
    queueMicrotask(() => {
      shared = undefined;
    });
  }
  return shared;
}

function copiedNumbers(operands: Dense[], stage?: Stage): number {
  let count = 0;
  for (const a of operands) if (!stage?.holds(a)) count += a.rows * a.columns + 1;
  return count;
}

/** The stage of an operand's workspace if the other operands fit in its room, or else the shared one. */
export function stageFor(...operands: Dense[]): Stage {
  for (const a of operands) checkLayout(a);
  for (const { data } of operands) {
    const stage = data.length > TINY ? stages.get(data.buffer) : undefined;
    if (stage && copiedNumbers(operands, stage) <= stage.room) return stage.reset();
  }
  return sharedStage(copiedNumbers(operands));
}
