// One build of the site serves all of its tests, so they run as one file.
import { execFileSync } from "node:child_process";
import { beforeAll } from "vitest";
import { root } from "./markdown.ts";
import { describeFiles } from "./site/files.ts";
import { describeInBrowser } from "./site/in-browser.ts";

beforeAll(() => {
  // SPCA_SITE_BUILT=1 tests the last build again.
  if (process.env.SPCA_SITE_BUILT) return;
  const { NODE_ENV: _test, SPCA_DOCS_BASE: _base, ...env } = process.env;
  execFileSync("npm", ["run", "docs:build"], { cwd: root, env, encoding: "utf8", stdio: "pipe" });
}, 600_000);

describeFiles();
describeInBrowser();
