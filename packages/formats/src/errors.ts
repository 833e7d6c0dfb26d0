import { InputError } from "@spca/model";

/** A model file is malformed, too large, or uses a set that spca does not have. */
export class FormatError extends InputError {
  override name = "FormatError";
  /** Where in the file the fault lies, counting from 1. */
  readonly line: number;

  /** `fault` is a sentence without its capital and its full stop. */
  constructor(line: number, fault: string) {
    super(`Line ${line}: ${fault}.`);
    this.line = line;
  }
}

const LONGEST_QUOTE = 40;

const printable = (text: string): string => text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "\uFFFD");

/** A piece of a file, made short and safe to print. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${printable(short)}"`;
}

/** The fault of a file that is well formed, but needs something that spca lacks. */
export function unsupported(what: string): string {
  return `spca does not have ${what}. Reformulate the model, or use a solver that does`;
}

/** Gives a line to the faults that only show when the parts of a model are put together. */
export function located<Value>(line: () => number, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof FormatError) throw error;
    throw new FormatError(line(), printable(error.message).replace(/\.$/, ""));
  }
}
