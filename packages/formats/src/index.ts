export { readCbf } from "./cbf/read.ts";
export { FormatError } from "./errors.ts";
export { LIMITS } from "./limits.ts";
export { readMps } from "./mps/read.ts";
export { readSdpa } from "./sdpa/read.ts";
