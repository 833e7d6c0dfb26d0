const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(?:inity)?$/i;
const [PLUS, MINUS, POINT, ZERO] = [43, 45, 46, 48];
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, k) => Number(`1e${k}`));

function parseAnyNumber(word: string): number {
  if (DECIMAL.test(word)) {
    const value = Number(word);
    return Number.isNaN(value) ? Number(word.replace(/d/i, "e")) : value;
  }
  if (INFINITY.test(word)) return word.startsWith("-") ? -Infinity : Infinity;
  return Number.NaN;
}

/** The number between two positions of a text, or NaN. Fortran's 1D3 and "inf" are numbers. */
export function parseNumber(text: string, from: number, to: number): number {
  const first = text.charCodeAt(from);
  let mantissa = 0;
  let digits = 0;
  let point = -1;
  for (let at = first === MINUS || first === PLUS ? from + 1 : from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9 && digits < EXACT_DIGITS) {
      mantissa = 10 * mantissa + (code - ZERO);
      digits++;
    } else if (code === POINT && point < 0) point = digits;
    else return parseAnyNumber(text.slice(from, to));
  }
  if (digits === 0) return Number.NaN;
  // Both operands are exact, so the quotient is correctly rounded.
  const value = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - point];
  return first === MINUS ? 0 - value : value;
}
