// What a script gets for `node:fs`: reading, of the samples and of the reader's own file.
import { samples } from "./samples.ts";

/** Where a script believes it is. */
export const SCRIPT_URL = "file:///examples/script.ts";

type Read = (path: string | URL, encoding?: string | { encoding?: string }) => Uint8Array | string;

export async function fileSystem(
  ownFile: File | undefined,
): Promise<{ readFileSync: Read; readFile: unknown }> {
  const files = new Map<string, Uint8Array>();
  for (const [name, load] of samples) files.set(name, new TextEncoder().encode(await load()));
  if (ownFile) files.set(ownFile.name, new Uint8Array(await ownFile.arrayBuffer()));

  const readFileSync: Read = (path, options) => {
    const name = (path instanceof URL ? decodeURIComponent(path.pathname) : path).replace(/.*\//, "");
    const bytes = files.get(name);
    if (!bytes)
      throw new Error(
        `There is no file "${name}" here, only ${[...files.keys()].join(", ")}. Give yours to the Fit tab first.`,
      );
    const encoding = typeof options === "string" ? options : options?.encoding;
    return encoding ? new TextDecoder(encoding).decode(bytes) : bytes;
  };
  return { readFileSync, readFile: async (...given: Parameters<Read>) => readFileSync(...given) };
}
