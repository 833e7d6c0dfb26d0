import { quote, TableError } from "../messages.ts";
import { isMissing, isNumeric, parseNumber } from "./cells.ts";
import type { Row } from "./row.ts";

/** Columns beyond these add nothing to the evidence, and wide tables have very many. */
const EXAMINED_COLUMNS = 64;
const EXAMINED_ROWS = 50;

const UNIT = /^[([].*[)\]]$|[/%°²³$€£]|^(-+|[kcmµn]?[gmls]|h|min|days?|years?|in|ft|lbs?|ppm|units?)$/i;

type Kind = "number" | "word" | "missing";

/** A row, with what it has in the columns that mostly hold numbers. */
interface Profile {
  readonly row: Row;
  readonly kinds: Kind[];
  readonly numbers: number;
  readonly words: number;
}

/** Where a table starts. */
export interface Top {
  readonly header: Row | undefined;
  /** Rows of words, such as units, right below the header. */
  readonly subheaders: Row[];
  /** The rows after those. */
  readonly body: Row[];
}

function kindsOf(row: Row): Kind[] {
  return Array.from({ length: Math.min(row.length, EXAMINED_COLUMNS) }, (_, column) => {
    if (!Number.isNaN(row.numbers[column])) return "number";
    const text = row.text(column);
    if (isMissing(text)) return "missing";
    return isNumeric(text) ? "number" : "word";
  });
}

/** Whether a column holds numbers at least as often as words, or nothing. */
export function mostlyNumbers(rows: readonly Row[], column: number): boolean {
  const texts = rows.slice(0, EXAMINED_ROWS).map((row) => row.text(column));
  const present = texts.filter((text) => !isMissing(text));
  return 2 * present.filter(isNumeric).length >= present.length;
}

function profile(rows: readonly Row[]): { profiles: Profile[]; numeric: number[] } {
  const kinds = rows.slice(0, EXAMINED_ROWS).map(kindsOf);
  const below = kinds.slice(
    Math.max(
      0,
      kinds.findIndex((row) => row.includes("number")),
    ),
  );
  const numeric = Array.from({ length: EXAMINED_COLUMNS }, (_, column) => column).filter((column) => {
    const times = (kind: Kind): number => below.filter((row) => row[column] === kind).length;
    return times("number") >= Math.max(1, times("word"));
  });
  const profiles = kinds.map((row, at) => {
    const times = (kind: Kind): number => numeric.filter((column) => row[column] === kind).length;
    return { row: rows[at], kinds: row, numbers: times("number"), words: times("word") };
  });
  return { profiles, numeric };
}

/** Finds the header among titles, group names and units. `given` says whether there is one. */
export function findTop(rows: Row[], given: boolean | undefined, warnings: string[]): Top {
  const { profiles, numeric } = profile(rows);
  const solid = profiles.findIndex(({ numbers, words }) => 2 * numbers > numeric.length && words < numbers);
  const above =
    numeric.length === 0 ? profiles.slice(0, 1) : profiles.slice(0, solid < 0 ? undefined : solid);
  const width = rows[Math.max(0, solid)].filledLength();
  const isWordy = ({ row, words }: Profile): boolean =>
    2 * words >= numeric.length && (row.filledLength() > 1 || width === 1 || isQuotedAlone(row));
  const wordy = given === false ? [] : above.filter(isWordy);
  if (wordy.length > 0) {
    const at = profiles.indexOf(likeliestHeader(wordy, solid < 0 ? Infinity : rows[solid].length));
    let end = at + 1;
    while (end < Math.min(solid, at + 3) && profiles[end].numbers === 0 && profiles[end].words > 1) end++;
    return { header: rows[at], subheaders: rows.slice(at + 1, end), body: rows.slice(end) };
  }
  const isTitle = ({ kinds }: Profile): boolean =>
    width > 1 &&
    kinds.includes("word") &&
    !kinds.includes("number") &&
    kinds.lastIndexOf("word") === kinds.indexOf("word");
  const at = Math.max(
    0,
    profiles.findIndex((each) => !isTitle(each)),
  );
  const isHeader = given ?? holdsNames(profiles[at], rows.slice(at + 1), numeric, warnings);
  return {
    header: isHeader ? rows[at] : undefined,
    subheaders: [],
    body: rows.slice(isHeader ? at + 1 : at),
  };
}

/** The row with the most different names that has room in the table. */
function likeliestHeader(candidates: Profile[], width: number): Profile {
  const scores = candidates.map(
    ({ row }) => new Set(row.texts().filter(Boolean)).size / (row.filledLength() > width ? 2 : 1),
  );
  const best = Math.max(...scores);
  const equals = candidates.filter((_, at) => scores[at] === best);
  // Among equals the first may be a title, and a later one may be units, or values with a stray word.
  return (
    equals.findLast(({ row, words, numbers }) => words > 1 && numbers === 0 && !holdsUnits(row)) ?? equals[0]
  );
}

function holdsUnits(row: Row): boolean {
  const texts = row.texts().filter(Boolean);
  return 2 * texts.filter((text) => UNIT.test(text)).length > texts.length;
}

/** R's write.table gives a table of one column a header of one quoted name. */
function isQuotedAlone(row: Row): boolean {
  return row.length === 1 && row.isQuoted(0) && !row.text(0).includes(" ");
}

/** Whether a first row that is mostly numbers is a header all the same: 0, 1, 2 from pandas, years, wavelengths. */
function holdsNames(first: Profile, below: Row[], numeric: number[], warnings: string[]): boolean {
  const { row, kinds, words } = first;
  if (below.length === 0) return false;
  if (row.text(0) === "" && !kinds.slice(1).includes("missing") && isIndex(below)) return true;
  const columns = numeric.filter((column) => kinds[column] === "number");
  if (isSeries(row, columns) && !isSeries(below[0], columns)) {
    if (words === 0)
      warnings.push(
        `Took the evenly spaced numbers in row ${row.line} for names. If they are data, give --no-header.`,
      );
    return true;
  }
  if (words === 0) return false;
  const word = row.text(numeric.find((column) => kinds[column] === "word") ?? 0);
  throw new TableError(
    `Row ${row.line} has ${quote(word)} among numbers. If the row holds names, give --header. If not, correct the value.`,
  );
}

/** Whether the first column names the rows, with words or with distinct whole numbers. */
function isIndex(rows: Row[]): boolean {
  const texts = rows.map((row) => row.text(0));
  if (texts.includes("")) return false;
  return (
    !mostlyNumbers(rows, 0) ||
    (texts.every((text) => /^\d+$/.test(text)) && new Set(texts).size === texts.length)
  );
}

function isSeries(row: Row, columns: number[]): boolean {
  const values = columns.map((column) => parseNumber(row.text(column).replace(",", "."), "."));
  const [first, second] = values;
  const step = second - first;
  const isEven = values
    .slice(1)
    .every((value, at) => Math.abs(value - values[at] - step) < 0.1 * Math.abs(step));
  const areYears = values.every((value) => Number.isInteger(value) && value >= 1900 && value <= 2100);
  if (areYears) return isEven && values.length >= 2;
  return isEven && values.length >= (first === 0 && step === 1 ? 3 : 5);
}
