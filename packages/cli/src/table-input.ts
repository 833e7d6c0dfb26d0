import { createReadStream } from "node:fs";
import { describeTable, type ReadOptions, readTable, type Table } from "@spca/data";
import { type Command, Option } from "commander";
import { fileError } from "./files.ts";
import type { Terminal } from "./terminal.ts";

/** The flags that {@link addTableOptions} adds. */
export type TableFlags = Pick<ReadOptions, "input" | "missing">;

export function addTableOptions(command: Command): Command {
  return command.addOption(
    new Option("--input <kind>", "what the file holds (default: a symmetric table is a matrix)").choices([
      "data",
      "matrix",
    ]),
  );
}

/** Reads a table from a file, or from standard input for "-", and says what it read. */
export async function loadTable(
  path: string,
  flags: TableFlags,
  terminal: Terminal,
  overrides: ReadOptions = {},
): Promise<Table> {
  try {
    const source = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 });
    const table = await readTable(source, { input: flags.input, signal: terminal.signal, ...overrides });
    terminal.note(describeTable(table));
    for (const warning of table.warnings) terminal.warn(warning);
    return table;
  } catch (error) {
    throw fileError("read", path, error);
  }
}
