// The commands and their flags, from the definitions that the command line itself runs on.
import type { Command, Option } from "commander";
import { createProgram } from "../../../packages/cli/src/program.ts";

/** Help text with nothing that Markdown, Vue or the typesetter would act on, and its flags set as code. */
function prose(text: string): string {
  const escaped = (words: string): string =>
    words
      .replace(/[\\*_|<>[\]{}$]/g, (character) => `&#${character.charCodeAt(0)};`)
      .replace(/(?<=^|[ (])--?[a-z][\w-]*/g, "`$&`");
  return text
    .split("`")
    .map((part, at) => (at % 2 === 0 ? escaped(part) : part))
    .join("`");
}

const sentence = (text: string): string => prose(text.charAt(0).toUpperCase() + text.slice(1));

function table(heading: string, rows: readonly (readonly [string, string])[]): string {
  const lines = rows.map(([term, text]) => `| \`${term.replaceAll("|", "\\|")}\` | ${sentence(text)} |`);
  return rows.length === 0 ? "" : `| ${heading} | Means |\n|---|---|\n${lines.join("\n")}`;
}

/** What `--help` prints after the flags: examples, mostly. */
function closingText(command: Command): string {
  let printed = "";
  command.configureOutput({ writeOut: (text) => (printed += text) }).outputHelp();
  const closing = printed.replace(command.helpInformation(), "").trim();
  return closing && `\`\`\`text\n${closing}\n\`\`\``;
}

function section(command: Command): string {
  const help = command.createHelp();
  const groups = new Map<string, Option[]>();
  for (const option of command.options.filter(({ hidden }) => !hidden)) {
    const heading = option.helpGroupHeading?.replace(/:$/, "") ?? "Flag";
    groups.set(heading, [...(groups.get(heading) ?? []), option]);
  }
  return [
    `## spca ${command.name()}`,
    `${sentence(command.description())}.`,
    `\`\`\`text\n${help.commandUsage(command)}\n\`\`\``,
    table(
      "Argument",
      help.visibleArguments(command).map((each) => [each.name(), help.argumentDescription(each)]),
    ),
    ...[...groups].map(([heading, options]) =>
      table(
        heading,
        options.map((option) => [option.flags, help.optionDescription(option)]),
      ),
    ),
    closingText(command),
  ].join("\n\n");
}

export function commandsPart(): string {
  const { commands } = createProgram("");
  const overview = commands.map(
    (each) => `| [\`spca ${each.name()}\`](#spca-${each.name()}) | ${sentence(each.description())} |`,
  );
  return [`| Command | Does |\n|---|---|\n${overview.join("\n")}`, ...commands.map(section)].join("\n\n");
}
