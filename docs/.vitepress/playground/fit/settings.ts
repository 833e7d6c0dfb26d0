// The form's fields. Each is named after its flag, since that is what the messages tell the reader to give.
import type { ReadOptions } from "@spca/data";
import type { FitOptions } from "@spca/pca";

/** A field that is left to its default while it is empty. */
export interface Field {
  readonly flag: string;
  readonly hint: string;
  readonly choices?: readonly string[];
}

export const fitFields: readonly Field[] = [
  { flag: "total-sparsity", hint: "none" },
  { flag: "supports", hint: "free", choices: ["shared", "disjoint"] },
  { flag: "method", hint: "auto", choices: ["search", "exact"] },
  { flag: "time-limit", hint: "seconds" },
  { flag: "scale", hint: "yes", choices: ["no"] },
  { flag: "seed", hint: "0" },
];

export const readFields: readonly Field[] = [
  { flag: "missing", hint: "stop", choices: ["drop-rows", "drop-columns", "mean", "pairwise"] },
  { flag: "label", hint: "a column" },
  { flag: "columns", hint: "all" },
  { flag: "exclude", hint: "none" },
  { flag: "input", hint: "detect", choices: ["data", "matrix"] },
  { flag: "sheet", hint: "detect" },
  { flag: "header", hint: "detect", choices: ["yes", "no"] },
  { flag: "transpose", hint: "no", choices: ["yes"] },
  { flag: "delimiter", hint: "detect" },
  { flag: "decimal", hint: "detect", choices: ["point", "comma"] },
  { flag: "skip", hint: "0 lines" },
  { flag: "encoding", hint: "detect" },
];

/** What was typed, by flag. */
export type Form = Record<string, string>;

export function initialForm(): Form {
  const empty = Object.fromEntries([...fitFields, ...readFields].map(({ flag }) => [flag, ""]));
  return { ...empty, components: "2", sparsity: "5" };
}

function toNumber(flag: string, text: string): number {
  if (text.trim() === "" || Number.isNaN(Number(text)))
    throw new Error(`--${flag} cannot be "${text}". Give a number.`);
  return Number(text);
}

/** The library's options. It checks their values itself. */
export function optionsOf(form: Form): { read: ReadOptions; fit: FitOptions } {
  const text = <Choice extends string>(flag: string): Choice | undefined =>
    (form[flag].trim() || undefined) as Choice | undefined;
  const parsed = <Value>(flag: string, parse: (text: string) => Value): Value | undefined =>
    text(flag) === undefined ? undefined : parse(form[flag]);
  const number = (flag: string): number | undefined => parsed(flag, (given) => toNumber(flag, given));
  const yes = (flag: string): boolean | undefined => parsed(flag, (given) => given === "yes");
  const budgets = parsed("sparsity", (given) => given.split(",").map((each) => toNumber("sparsity", each)));
  return {
    read: {
      missing: text("missing"),
      label: text("label"),
      columns: parsed("columns", (given) => [given]),
      exclude: parsed("exclude", (given) => [given]),
      input: text("input"),
      sheet: text("sheet"),
      header: yes("header"),
      transpose: yes("transpose"),
      delimiter: text("delimiter"),
      decimal: text("decimal"),
      skip: number("skip"),
      encoding: text("encoding"),
    },
    fit: {
      components: number("components"),
      sparsity: budgets,
      totalSparsity: number("total-sparsity"),
      supports: text("supports"),
      method: text("method"),
      timeLimit: number("time-limit"),
      scale: yes("scale"),
      seed: number("seed"),
      missing: form.missing === "pairwise" ? "pairwise" : undefined,
    },
  };
}
