/**
 * The conformance suite: problems that any backend must solve, and checks of its answers by the optimality
 * conditions. It needs no test runner, and fits into any.
 *
 * ```text
 * for (const { name, run } of conformanceCases(myBackend)) test(name, run);
 * ```
 *
 * @module
 */
export {
  type ConformanceCase,
  type ConformanceOptions,
  type ConformanceReport,
  checkConformance,
  conformanceCases,
} from "./suite.ts";
