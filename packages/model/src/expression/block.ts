import { InputError } from "../errors.ts";

/** The variables that one call declared. A model and its copies share the blocks that they have in common. */
export interface Block {
  readonly name: string;
  /** The blocks of the model that declared it, in which it stands at `position`. */
  readonly lineage: readonly Block[];
  readonly position: number;
  readonly firstColumn: number;
  /** The name of one of its variables. */
  readonly nameAt: (offset: number) => string;
}

export function foreignVariable(block: Block): InputError {
  return new InputError(
    `The variable "${block.name}" belongs to another model. Use only the variables that this model declared.`,
  );
}

/** The later of two blocks of one model. An expression remembers its latest, which vouches for the rest. */
export function laterBlock(a: Block | undefined, b: Block | undefined): Block | undefined {
  if (a === b || b === undefined) return a;
  if (a === undefined) return b;
  const later = a.position > b.position ? a : b;
  const earlier = later === a ? b : a;
  if (later.lineage[earlier.position] !== earlier)
    throw new InputError(
      `The variables "${a.name}" and "${b.name}" belong to different models. Use one model's variables in an expression.`,
    );
  return later;
}

/** The name of a column, which must lie in `latest` or in a block before it. */
export function columnName(latest: Block, column: number): string {
  let [low, high] = [0, latest.position];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (latest.lineage[middle].firstColumn <= column) low = middle;
    else high = middle - 1;
  }
  const block = latest.lineage[low];
  return block.nameAt(column - block.firstColumn);
}
