// A change here is a change to what users rely on. Add, never remove; then run `npm test -- public-api --update`.
import { expect, test } from "vitest";
import { createProgram } from "../../packages/cli/src/program.ts";
import { publicApi } from "../public-api.js";

test.each(publicApi())("$name exports what was released", async ({ name, text }) => {
  await expect(text).toMatchFileSnapshot(`released/${name.replace("@spca/", "").replace("/", "-")}.txt`);
});

test("the command line has the released commands and flags", async () => {
  const lines = createProgram("0").commands.flatMap((command) => [
    `spca ${command.name()} ${command.usage()}`,
    ...command.options.map(({ flags, argChoices }) => `  ${flags} ${argChoices?.join("|") ?? ""}`.trimEnd()),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("released/command-line.txt");
});
