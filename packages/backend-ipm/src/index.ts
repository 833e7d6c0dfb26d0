export { type Cost, estimateCost } from "./estimate.ts";
export { ipm } from "./ipm.ts";
export type { IpmSettings } from "./settings.ts";
