const SPECIAL: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
};

const GREEK = new Map(
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega"
    .split(" ")
    .map((entry) => [entry[0], `\\${entry.slice(1)}`]),
);

/** Text that LaTeX prints as it is. A character that pdfLaTeX may lack appears as its code. */
export function escapeText(text: string): string {
  return text.replace(/[^ -~À-ÖØ-öø-ÿ]|[\\^~<>|#$%&_{}]/gu, (character) => {
    if (/[#$%&_{}]/.test(character)) return `\\${character}`;
    if (GREEK.has(character)) return `$${GREEK.get(character)}$`;
    return (
      SPECIAL[character] ?? `(U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")})`
    );
  });
}

/** A name's stem, and the indices in its brackets. */
export function splitName(name: string): [stem: string, indices: string] {
  const open = name.lastIndexOf("[");
  const indexed = open > 0 && /^\[[\d,]+\]$/.test(name.slice(open));
  return indexed ? [name.slice(0, open), name.slice(open + 1, -1)] : [name, ""];
}

/** A variable in mathematics: Y[1,0] is Y with the subscript 1,0. */
export function symbol(name: string): string {
  const [stem, indices] = splitName(name);
  const letter = /^[a-z]$/i.test(stem) ? stem : (GREEK.get(stem) ?? `\\textit{${escapeText(stem)}}`);
  return indices ? `${letter}_{${indices}}` : letter;
}

/** A number to six digits. */
export function numeral(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? "-\\infty" : "\\infty";
  return String(Number(value.toPrecision(6))).replace(/e\+?(.+)/, " \\cdot 10^{$1}");
}
