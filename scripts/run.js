// Brings the build up to date, then runs one of the workspace's tools with the remaining arguments.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./workspace.js";
import "./setup.js";

const [tool, ...args] = process.argv.slice(2);
const { status } = spawnSync(join(root, "node_modules/.bin", tool), args, {
  stdio: "inherit",
  shell: process.platform === "win32",
});
process.exit(status ?? 1);
