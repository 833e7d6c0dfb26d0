// Runs the set-up's commands. They say one line on standard error, and their output only if they fail.
import { spawnSync } from "node:child_process";
import { manifestOf, root } from "./workspace.js";

/**
 * @param {string} doing
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 */
export function quietly(doing, command, args, cwd) {
  console.error(`${doing}…`);
  const shell = process.platform === "win32" && command === "npx";
  // Under `npm install --global`, this install is still the workspace's own.
  const env = { ...process.env, npm_config_loglevel: "error", npm_config_global: "false" };
  const result = spawnSync(command, args, { cwd, env, shell, encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.status === 0) return;
  console.error(
    `${result.stdout ?? ""}${result.stderr ?? ""}${doing} failed. ${result.error?.message ?? ""}`,
  );
  process.exit(1);
}

/**
 * Runs the version of pnpm that the root manifest names, fetching it if need be.
 * @param {string} doing
 * @param {string[]} args
 */
export function pnpm(doing, args) {
  quietly(doing, "npx", ["--yes", manifestOf(root).packageManager, ...args], root);
}
