export { boundText } from "./text/bound.ts";
export { fitText, progressText } from "./text/fit.ts";
export { formatGap, formatNumber, formatSeconds, formatUpperBound } from "./text/numbers.ts";
export { plainText } from "./text/plain.ts";
export { textTable } from "./text/table.ts";
export { verificationText } from "./text/verification.ts";
