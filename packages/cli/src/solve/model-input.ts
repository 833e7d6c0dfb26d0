import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { addAbortSignal } from "node:stream";
import { type Format, formatOf, LIMITS, readProblem } from "@spca/formats";
import { InputError, type Problem } from "@spca/model";
import { fileError } from "../files.ts";
import type { Terminal } from "../terminal.ts";

function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes)
    throw new InputError(
      `The file has more than ${LIMITS.bytes / 1e6} MB, which is the limit. Use a smaller model.`,
    );
}

/** A pipe does not tell its size, so the limit is also checked as the bytes come. */
async function readBytes(path: string, terminal: Terminal): Promise<Buffer> {
  if (path !== "-") checkSize((await stat(path)).size);
  else if (process.stdin.isTTY) terminal.note("Type or paste the model, then press Ctrl-D.");
  const stream = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 });
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of addAbortSignal(terminal.signal, stream)) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a model from a file, or from standard input for "-". */
export async function loadProblem(
  path: string,
  format: Format | undefined,
  terminal: Terminal,
): Promise<Problem> {
  const implied = format ?? formatOf(path);
  if (implied === "latex") throw new InputError("LaTeX is written but not read. Give a model file.");
  try {
    return await readProblem(await readBytes(path, terminal), implied);
  } catch (error) {
    throw fileError("read", path, error);
  }
}
