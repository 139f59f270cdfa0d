/** What stands around the LaTeX of an answer: as a fragment for `\input`, and as a document. */

import { CYRILLIC_SETUP } from "./characters.js";

/** No name is set with a backslash of its own, so these are found only where they are meant. */
function usePackages(latex: string): string {
  const packages = ["amsmath", "amssymb"];
  if (latex.includes("\\begin{prooftree}")) packages.push("bussproofs");
  if (latex.includes("\\begin{tikzpicture}")) packages.push("tikz");
  return `\\usepackage{${packages.join(", ")}}`;
}

/** Its first line names the packages that it needs, and what it sets or defines ends with it. */
export function fragmentOf(body: string): string {
  return [
    `% ${usePackages(body)}`,
    String.raw`\par\begingroup\raggedright\setlength{\parskip}{\smallskipamount}\allowdisplaybreaks`,
    // A formula may break across lines, and a figure stays with the sentence before it.
    String.raw`\relpenalty=0 \binoppenalty=20 \widowpenalty=10000 \csname @beginparpenalty\endcsname=10000`,
    ...(body.includes("\\stoupcyr") ? [CYRILLIC_SETUP] : []),
    body,
    "\\par\\endgroup\\bigskip",
  ].join("\n");
}

/** A whole document, from one fragment or several. */
export function latexDocument(fragment: string): string {
  return `\\documentclass{article}\n${usePackages(fragment)}\n\\begin{document}\n${fragment}\n\\end{document}`;
}
