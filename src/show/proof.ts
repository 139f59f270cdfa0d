/** A proof for a terminal: its lines, its term, what its rules mean, and what it uses. */

import type { Used } from "../core/evidence.js";
import { type Asked, type ExplainedProof, nounOf } from "../core/explanation.js";
import type { Piece } from "../core/figure.js";
import { paragraphs } from "./columns.js";
import { figuresText, sentenceText } from "./figures/text.js";

const MOST_NAMED = 30;
/** The room for the formulas of a line that need not be read in full, and the least for each. */
const [ROOM, LEAST_ROOM] = [68, 20];
const ROLES = ["premises", "axioms"] as const;

export function proofLines(
  { kind, figure, lines, term, notes, used }: ExplainedProof,
  problem: Asked,
  withUsed: boolean = true,
): string[] {
  const { table } = problem;
  const limit = (line: readonly Piece[]): number =>
    kind === "outline"
      ? Math.max(LEAST_ROOM, Math.floor(ROOM / line.filter((piece) => typeof piece === "number").length))
      : Infinity;
  const listed = lines ?? (figure.layout === "tree" ? { ...figure, layout: "list" } : figure);
  return paragraphs(
    figuresText([listed], table, (line) => sentenceText(line, table, limit(line))).split("\n"),
    term
      ? [
          `Term: ${term.text}`,
          ...term.free.map(([name, formula]) => `  where ${name} : ${sentenceText([formula], table)}`),
        ]
      : [],
    notes.flatMap((note) => wrapped(sentenceText(note, table))),
    withUsed ? usedLines(used, problem, kind === "outline") : [],
  );
}

const wrapped = (text: string): string[] =>
  text.match(/(?:.{1,100}|\S+)(?= |$)/gu)?.map((line) => line.trim()) ?? [];

/** An outline does not show them, so there they are `spelt` out. */
export function usedLines(used: Used, problem: Asked, spelt: boolean): string[] {
  const sentences = ROLES.flatMap((role) => {
    const [places, given] = [used[role], problem[role].length];
    if (given === 0 || (given === 1 && role === "premises" && problem.satisfiability)) return [];
    const which =
      places.length === 0
        ? "none"
        : places.length > MOST_NAMED
          ? `${places.length}`
          : `no. ${places.map((place) => place + 1).join(", ")}`;
    return `Of the ${nounOf(role, problem)}s it uses ${places.length === given ? "all" : which}.`;
  });
  const formulas = (spelt ? ROLES : []).flatMap((role) => [
    ...used[role]
      .slice(0, MOST_NAMED)
      .map(
        (place) =>
          `  ${nounOf(role, problem)} ${place + 1}: ${sentenceText([problem[role][place]], problem.table, ROOM)}`,
      ),
    ...(used[role].length > MOST_NAMED
      ? [`  … and ${used[role].length - MOST_NAMED} more; --format json lists them all`]
      : []),
  ]);
  return sentences.length > 0 ? [sentences.join(" "), ...formulas] : [];
}
