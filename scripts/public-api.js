// The packages' public declarations as text, without comments, for comparison with the released ones.
import { join } from "node:path";
import ts from "typescript";
import { packages } from "./workspace.js";

const printer = ts.createPrinter({ removeComments: true });

/** @param {ts.Declaration} declaration */
function print(declaration) {
  const text = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile());
  // The bundler numbers names that clash, and that is no part of the API.
  return text
    .replace(/^(export )?(declare )?/, "")
    .replace(/^ +#private;\n/m, "")
    .replace(/\$\d+\b/g, "");
}

/** For each entry point, such as `@spca/model/threads`, the built declarations of its exports. */
export function publicApi() {
  const entries = packages().flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports ?? {}).map(([subpath, { types }]) => ({
      name: manifest.name + subpath.slice(1),
      file: join(folder, types),
    })),
  );
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();
  return entries.map(({ name, file }) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    const declarations = symbols
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((symbol) =>
        (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations.map(
          print,
        ),
      );
    return { name, text: `${declarations.join("\n")}\n` };
  });
}
