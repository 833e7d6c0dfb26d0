export { describeTable } from "./describe.ts";
export { LIMITS } from "./limits.ts";
export { readTable } from "./read-table.ts";
export type { MissingPolicy, ReadOptions, ReadProgress, Table, TableSource } from "./types.ts";
