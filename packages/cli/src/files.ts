import { constants } from "node:fs";
import { access, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@spca/model";

const causes: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "a part of its path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied. Check who may use it",
  EPERM: "permission is denied. Check who may use it",
  EROFS: "its disk is read-only. Choose another place",
  ENOSPC: "the disk is full. Free some space",
  ENAMETOOLONG: "its name is too long. Choose a shorter one",
};

/** A file system's error as the user's to mend. Any other error is returned as it is. */
export function fileError(doing: "read" | "write", path: string, error: unknown): unknown {
  const { code = "", syscall, message } = error as NodeJS.ErrnoException;
  return code in causes || syscall
    ? new InputError(`Cannot ${doing} "${path}": ${causes[code] ?? message}.`)
    : error;
}

export async function readText(path: string): Promise<string> {
  try {
    return await readFile(path, "utf8");
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** Where a path leads once links are followed, whether or not the file exists yet. */
async function destinationOf(path: string): Promise<string> {
  return realpath(path).catch(async () => join(await realpath(dirname(resolve(path))), basename(path)));
}

/** Refuses, before any long work, outputs that cannot be written or that would replace an input or each other. */
export async function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly string[],
): Promise<void> {
  const taken = new Set(await Promise.all(inputs.map((path) => realpath(path).catch(() => path))));
  for (const path of outputs.filter((output) => output !== undefined)) {
    try {
      const destination = await destinationOf(path);
      const existing = await stat(destination).catch(() => undefined);
      if (existing?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
      if (existing && !existing.isFile()) continue;
      if (taken.has(destination))
        throw new InputError(
          `"${path}" is already an input or an output of this command. Choose another name.`,
        );
      taken.add(destination);
      await access(dirname(destination), constants.W_OK);
    } catch (error) {
      throw fileError("write", path, error);
    }
  }
}

/** Writes a file whole or not at all: under another name first, which then takes its place. */
export async function writeWhole(
  path: string,
  content: string | Uint8Array | Iterable<string> | AsyncIterable<string | Uint8Array>,
): Promise<void> {
  let temporary: string | undefined;
  try {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    const destination = await destinationOf(path);
    temporary = join(dirname(destination), `.spca-${process.pid}.tmp`);
    await writeFile(temporary, content, { mode: existing?.mode });
    await rename(temporary, destination);
  } catch (error) {
    if (temporary) await rm(temporary, { force: true });
    throw fileError("write", path, error);
  }
}
