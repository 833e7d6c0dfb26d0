export { InputError } from "./errors.ts";
export type * from "./problem/problem.ts";
export type * from "./solve/backend.ts";
