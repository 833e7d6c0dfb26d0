/**
 * The HiGHS backend: linear programs, mixed-integer linear programs and convex quadratic objectives.
 *
 * @module
 */
export { type HighsSettings, highs } from "./backend.ts";
