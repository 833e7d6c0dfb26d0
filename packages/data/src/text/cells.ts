export type DecimalMark = "." | ",";

const MISSING = /^(|na|n\/a|nan|-nan|null|none|<na>|\.|\?|#n\/a|#na|#(div\/0|value|ref|num|null)!|#name\?)$/i;

/** Whether a cell is empty, a usual word for "missing", or a spreadsheet's error. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Groups of three, or in India of two before the last, all with the same separator. */
function pattern(mark: string, thousands: string): RegExp {
  const groups = `[1-9]\\d{0,2}(?:([${thousands}' ])\\d{3}(?:\\3\\d{3})*|(?:${thousands}\\d\\d)+${thousands}\\d{3})`;
  return new RegExp(`^([-+]?)(\\d*|${groups})(?:${mark}(\\d*))?(?:e([-+]?\\d+))? ?(%?)$`, "i");
}

const PATTERNS = { ".": pattern("\\.", ","), ",": pattern(",", "\\.") };

/** Spells signs, digits and spaces in ASCII, and takes off currency symbols and accountants' brackets. */
function simplify(text: string): string {
  if (/^[\d.,+\-e%]*$/i.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/\s/g, " ")
    .replaceAll("’", "'")
    .replace(/^\(([^-+]*)\)$/, "-$1")
    .replace(/^([-+]?)[$€£¥₹] ?| ?[$€£¥₹]$/, "$1");
}

/** The number that people mean by a cell such as "−1 234,5" or "12%", or NaN. */
export function parseNumber(text: string, mark: DecimalMark): number {
  const match = /[\d\uff10-\uff19]/.test(text) && PATTERNS[mark].exec(simplify(text));
  if (!match) return Number.NaN;
  const [, sign, whole, , fraction = "", exponent = "0", percent] = match;
  const power = Math.max(-1e9, Math.min(1e9, Number(exponent))) - (percent ? 2 : 0);
  return Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}e${power}`);
}

/** Whether a cell is a number with one decimal mark or the other. */
export function isNumeric(text: string): boolean {
  return (
    /^-?\d+(\.\d+)?$/.test(text) ||
    !Number.isNaN(parseNumber(text, ".")) ||
    !Number.isNaN(parseNumber(text, ","))
  );
}
