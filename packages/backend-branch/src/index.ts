export { branch } from "./backend.ts";
export type { BranchSettings, Strategy } from "./settings.ts";
