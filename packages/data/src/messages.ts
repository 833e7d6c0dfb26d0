/** The file or an option is at fault. The message names the cause, then the remedy. */
export class TableError extends Error {
  override name = "InputError";
  readonly code = "ERR_SPCA_INPUT";
}

const QUOTED_CHARACTERS = 60;
const LISTED_ITEMS = 8;

/** The user's text for a message: short, in quotes, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  const short = text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text;
  const escaped = (character: string): string => `\\u{${character.charCodeAt(0).toString(16)}}`;
  return `"${short.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, escaped)}"`;
}

/** A whole number with thousands commas. `toLocaleString` would cost 20 ms to load its tables. */
export function grouped(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 row", "1,200 rows". */
export function count(value: number, noun: string): string {
  return `${grouped(value)} ${noun}${value === 1 ? "" : "s"}`;
}

/** The first few items, and how many more there are. */
export function list<Item>(items: readonly Item[], show: (item: Item) => string): string {
  const shown = items.slice(0, LISTED_ITEMS).map(show).join(", ");
  return items.length > LISTED_ITEMS ? `${shown} and ${grouped(items.length - LISTED_ITEMS)} more` : shown;
}
