/** A proof for a terminal: its lines, its term, what its rules mean, and what it uses. */

import { ROLES, type Role, type Used } from "../core/evidence.js";
import { type Asked, type ExplainedProof, nounOf } from "../core/explanation.js";
import type { Piece } from "../core/figure.js";
import { paragraphs } from "./columns.js";
import { figuresText, sentenceText } from "./figures/text.js";
import { labelOf, tagOf } from "./labels.js";

const MOST_NAMED = 30;
/** The room for the formulas of a line that need not be read in full, and the least for each. */
const [ROOM, LEAST_ROOM] = [68, 20];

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
  const isSpelt = kind === "outline" || (kind === "sequents" && problem.names !== undefined);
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
    withUsed ? usedLines(used, problem, isSpelt) : [],
  );
}

const wrapped = (text: string): string[] =>
  text.match(/(?:.{1,100}|\S+)(?= |$)/gu)?.map((line) => line.trim()) ?? [];

function whichOf(places: readonly number[], role: Role, { names, [role]: given }: Asked): string {
  const isAll = places.length === given.length;
  if (places.length === 0) return "none";
  if (places.length > MOST_NAMED) return isAll ? "all" : `${places.length}`;
  const tags = places.map((place) => tagOf(names, role, place));
  if (places.every((place) => names?.[role][place] === undefined))
    return isAll ? "all" : `no. ${tags.join(", ")}`;
  return (isAll ? "all: " : "") + tags.map((tag) => tag.replace(/^\d+(?= |$)/, "no. $&")).join(", ");
}

/** An outline does not show them, nor do sequents or a calculus show all their names, so there they are `spelt` out. */
export function usedLines(used: Used, problem: Asked, spelt: boolean): string[] {
  const sentences = ROLES.flatMap((role) => {
    const given = problem[role].length;
    if (given === 0 || (given === 1 && role === "premises" && problem.satisfiability)) return [];
    return `Of the ${nounOf(role, problem)}s it uses ${whichOf(used[role], role, problem)}.`;
  });
  const formulas = (spelt ? ROLES : []).flatMap((role) => [
    ...used[role]
      .slice(0, MOST_NAMED)
      .map(
        (place) =>
          `  ${labelOf(problem, role, place)}: ${sentenceText([problem[role][place]], problem.table, ROOM)}`,
      ),
    ...(used[role].length > MOST_NAMED
      ? [`  … and ${used[role].length - MOST_NAMED} more; --format json lists them all`]
      : []),
  ]);
  return sentences.length > 0 ? [sentences.join(" "), ...formulas] : [];
}
