export type { Component, NamedVector } from "./api/components.ts";
export { Fit, type FitInput, type FitSummary } from "./api/fit.ts";
export { type Method, methods } from "./api/methods.ts";
export { type FitOptions, sparsePca } from "./api/sparse-pca.ts";
export {
  type BoundOptions,
  type BoundResult,
  type Relaxation,
  relaxations,
  sparsePcaBound,
} from "./api/sparse-pca-bound.ts";
export { sparsePcaSpecification, type TableSpecification } from "./api/specify.ts";
export type { PcaProgress, TaskOptions } from "./api/task.ts";
export {
  type CheckOptions,
  type CheckProgress,
  type CheckResult,
  type CompareOptions,
  type CompareResult,
  type ComparisonRow,
  type Counterexample,
  checkInequality,
  compareRelaxations,
} from "./api/workbench.ts";
export type { Supports } from "./core/instance.ts";
export { type BudgetOptions, supportKinds } from "./input/budgets.ts";
export type { TableOptions } from "./input/prepare.ts";
export type { NamedTable, TableInput } from "./input/table.ts";
export type { Certificate } from "./stored/certificate.ts";
export { FittedModel, type ModelContent, type TransformOptions } from "./stored/fitted-model.ts";
export { type Verification, type VerifyOptions, verifyCertificate } from "./stored/verify-certificate.ts";
export { type SupportRecovery, supportRecovery } from "./synthetic/recovery.ts";
export { type SpikedData, type SpikedOptions, spikedData } from "./synthetic/spiked.ts";
