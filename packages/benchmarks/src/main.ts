// Runs the suites named on the command line, or all of them: `npm run bench -- linalg model`.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const folder = new URL("suites/", import.meta.url);
const known = readdirSync(folder).map((file) => file.replace(/\.ts$/, ""));
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`There is no suite called ${unknown.join(" or ")}. Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : known) {
  console.log(`\n## ${name}\n`);
  const suite: { run(): Promise<void> } = await import(new URL(`${name}.ts`, folder).href);
  await suite.run();
}
