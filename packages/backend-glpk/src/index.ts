/**
 * The GLPK backend: linear and mixed-integer linear programs. Like GLPK, this package is under the GPL.
 *
 * @module
 */
export { type GlpkSettings, glpk } from "./backend.ts";
