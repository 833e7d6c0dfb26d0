import type { NameTable } from "../text/name-table.ts";
import type { Tokens } from "./tokens.ts";

export type Section =
  | "minimize"
  | "maximize"
  | "constraints"
  | "bounds"
  | "general"
  | "binary"
  | "semi"
  | "sos"
  | "pwl"
  | "generalConstraints"
  | "end";

const SPELLINGS: Record<Section, string> = {
  minimize: "minimize|minimise|minimum|min",
  maximize: "maximize|maximise|maximum|max",
  constraints: "subject to|subj to|such that|st|st.|s.t.|lazy constraints|user cuts",
  bounds: "bounds|bound",
  general: "general|generals|gen|integer|integers|int",
  binary: "binary|binaries|bin",
  semi: "semi|semis",
  sos: "sos",
  pwl: "pwl|pwlobj",
  generalConstraints: "general constraints|gencons",
  end: "end",
};

const SECTIONS = new Map(
  Object.entries(SPELLINGS).flatMap(([section, spellings]) =>
    spellings.split("|").map((spelling) => [spelling, section as Section]),
  ),
);

const WORDS = new Set([...SECTIONS.keys(), "free"].flatMap((spelling) => spelling.split(" ")));

/** Whether some reader would take this name for a keyword. */
export function isKeyword(name: string): boolean {
  return WORDS.has(name.toLowerCase());
}

/** The section whose keyword is next, and its length in tokens. A keyword begins a line, and is no indented variable. */
export function sectionAt(
  { current, following }: Tokens,
  variables: NameTable,
): { section: Section; length: number } | undefined {
  if (!current.startsLine || current.kind !== "name") return undefined;
  if (!isKeyword(current.text) || (current.indented && variables.has(current.text))) return undefined;
  const [word, next] = [current.text, following.startsLine ? "" : following.text].map((text) =>
    text.toLowerCase(),
  );
  const pair = SECTIONS.get(`${word} ${next}`);
  if (pair) return { section: pair, length: 2 };
  const section = SECTIONS.get(word);
  if (!section || next === "free" || (next && following.kind === "comparison")) return undefined;
  if (next === ":") return undefined;
  return { section, length: word === "semi" && next === "-" ? 3 : 1 };
}
