import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";

export const root = join(import.meta.dirname, "../../..");
export const entry = join(root, "packages/cli/bin/spca.js");
export const wine = join(root, "examples/data/wine.csv");
export const ionosphere = join(root, "examples/data/ionosphere.csv");

/** Runs the built command. */
export function spca(args, options = {}) {
  return spawnSync(process.execPath, [entry, ...args.map(String)], { encoding: "utf8", ...options });
}

/** Runs it with --json, expects success, and parses the result. */
export function spcaJson(args, options = {}) {
  const { status, stdout, stderr } = spca([...args, "--json"], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Expects exit status 2, no result, and one message without a stack trace. */
export function expectRefusal(args, message, options = {}) {
  const { status, stdout, stderr } = spca(args, options);
  expect(stderr).toMatch(message);
  expect(stderr.match(/^error:/gm)).toHaveLength(1);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout]).toEqual([2, ""]);
}

/** A folder that lasts for one test file. The function gives a path in it, and writes the content if there is any. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "spca-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content?) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
