import { acceptance, bridge, InputError, type Model, type Problem, triangleIndex } from "@spca/model";
import { writeCbf } from "./cbf/write.ts";
import { quote } from "./errors.ts";
import { checkFormat, type Format, formatNames, formats } from "./formats.ts";
import { writeLatex } from "./latex/write.ts";
import { writeLp } from "./lp/write.ts";
import { writeMof } from "./mof/write.ts";
import { writeMps } from "./mps/write.ts";
import { writeSdpa } from "./sdpa/write.ts";
import { checkLength } from "./text/decode.ts";

/** The options of {@link writeModel}. */
export interface WriteOptions {
  /** For LaTeX: write out every constraint and every term, where by default long lists are cut short. */
  readonly full?: boolean | undefined;
}

const WRITERS: Record<Format, (problem: Problem) => Iterable<string>> = {
  lp: writeLp,
  mps: (problem) => writeMps(problem, false),
  "fixed-mps": (problem) => writeMps(problem, true),
  cbf: writeCbf,
  sdpa: writeSdpa,
  mof: writeMof,
};

/** Why a format cannot hold a problem exactly, if it cannot. */
function refusal(problem: Problem, format: Format): string | undefined {
  const answer = acceptance(problem, formats[format]);
  if (answer.kind !== "relaxed") return answer.kind === "refused" ? answer.reason : undefined;
  const { start, name } = problem.psd;
  const large = start.findIndex((first, c) => start[c + 1] - first > triangleIndex(2, 0));
  return `${formats[format].name} does not take PSD cones, which the constraint ${quote(name(large))} needs`;
}

function held(problem: Problem, format: Format): Problem {
  const reason = refusal(problem, format);
  if (!reason) return bridge(problem, formats[format]).problem;
  const others = formatNames
    .filter((other) => formats[other].extensions.length > 0 && !refusal(problem, other))
    .map((other) => `${formats[other].name} (${formats[other].extensions[0]})`);
  throw new InputError(`${reason}. Write it as ${others.join(" or ")}.`);
}

/**
 * The text of a model file, or of a LaTeX document. What the format lacks is rewritten exactly, with any new
 * variables after the model's own, or else refused with an `InputError` that names a format that would do.
 */
export function writeModel(
  model: Model | Problem,
  format: Format | "latex",
  options: WriteOptions = {},
): string {
  checkFormat(format, [...formatNames, "latex"]);
  const problem = "compile" in model ? model.compile() : model;
  const lines =
    format === "latex"
      ? writeLatex(problem, "compile" in model ? model.families() : [], options.full ?? false)
      : WRITERS[format](held(problem, format));
  return joinLines(lines);
}

const LINES_IN_A_PIECE = 10_000;

/** Joins a piece at a time, as millions of short strings take several times the memory of their text. */
function joinLines(lines: Iterable<string>): string {
  const pieces: string[] = [];
  let piece: string[] = [];
  let length = 0;
  for (const line of lines) {
    length += line.length + 1;
    checkLength(length);
    if (piece.push(line) < LINES_IN_A_PIECE) continue;
    pieces.push(piece.join("\n"));
    piece = [];
  }
  return [...pieces, ...piece, ""].join("\n");
}
