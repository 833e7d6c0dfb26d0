// Each family of the paper's formulations: the LaTeX that it carries, typeset beside its code.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { root } from "../workspace.ts";

const folder = join(root, "packages/formulations/src/paper");

const fenced = (code: string): string => `\`\`\`ts\n${code}\n\`\`\``;

/** The text of every latex`…` in a statement. */
function statementsIn(node: ts.Node): string[] {
  if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === "latex")
    return ts.isNoSubstitutionTemplateLiteral(node.template) ? [node.template.rawText ?? ""] : [];
  return node.getChildren().flatMap(statementsIn);
}

function blockOf(statement: ts.Statement): string[] {
  const code = statement.getFullText().trim();
  const formulas = statementsIn(statement).map((formula) => `$$\n${formula}\n$$`);
  if (formulas.length > 0) return ['<div class="family">', ...formulas, fenced(code), "</div>"];
  return code.includes("defineFormulation(") ? [fenced(code)] : [];
}

/** One part for each source file, named `paper/FILE`. */
export function paperParts(): Record<string, string> {
  const parts = readdirSync(folder).map((file) => {
    const text = readFileSync(join(folder, file), "utf8");
    const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    return [`paper/${basename(file, ".ts")}`, `${statements.flatMap(blockOf).join("\n\n")}\n`];
  });
  return Object.fromEntries(parts);
}
