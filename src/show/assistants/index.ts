/** A proof as a lemma in the assistant's own `Prop`. Its statement is the whole problem, with the hypotheses that it does not use. */

import type { Asked } from "../../core/explanation.js";
import { ESCAPING_BYTES } from "../../core/names.js";
import { Kind } from "../../core/table.js";
import type { Assistant } from "./assistant.js";
import { occurrences, propositionText } from "./formulas.js";
import { BREAK, flush, lines, type Piece, SOFT, typeset } from "./layout.js";
import { cited, Namer } from "./names.js";
import { type Program, subterms } from "./program.js";
import { TermWriter } from "./terms.js";

const UNNAMED = "goal";

/** `lemmas` names the lemmas of one file. */
export function lemmaText(
  program: Program,
  problem: Asked,
  assistant: Assistant,
  title: string | undefined,
  lemmas: Namer,
): string {
  const { table, formula, premises, axioms, names } = problem;
  const given = premises.concat(axioms);
  const labels = [
    ...premises.map((_, at) => names?.premises[at]),
    ...axioms.map((_, at) => names?.axioms[at]),
  ];
  const mentioned = occurrences(table, [...given, formula]);
  const letters = [...mentioned.keys()].filter((each) => table.kind[each] === Kind.Atom);

  const legend: string[] = [];
  const renamed = (namer: Namer, noun: string, name: string, prefix: string): string => {
    table.budget.expect(ESCAPING_BYTES * name.length);
    const own = namer.like(name, prefix);
    legend.push(assistant.comment(`${own} is the ${noun} ${cited(name)}.`));
    return own;
  };
  const name =
    title === undefined
      ? lemmas.numbered(UNNAMED)
      : lemmas.keeps(title)
        ? title
        : renamed(lemmas, "problem", title, UNNAMED);
  // A name that can stay is taken first, so that none is displaced by another's renaming.
  const namer = new Namer(assistant);
  const wanted = [...letters.map((atom) => table.atomName(atom)), ...labels];
  const own = wanted
    .map((each) => each === undefined || namer.keeps(each))
    .map((isKept, at) => {
      table.budget.work(100);
      if (isKept) return wanted[at];
      const [noun, prefix] = at < letters.length ? ["atom", "p"] : ["hypothesis", assistant.hypothesis];
      return renamed(namer, noun, wanted[at] as string, prefix);
    });
  const atoms = new Map(letters.map((atom, at) => [atom, own[at] as string]));

  const writer = new TermWriter(program, table, assistant, namer, atoms);
  const unbound = new Map(program.hypotheses);
  let hasUnused = false;
  // Of a formula that was given twice, the first counts.
  const hypotheses = given.map((each, at): string => {
    const [label, variable] = [own[letters.length + at], unbound.get(each)];
    unbound.delete(each);
    if (label === undefined) return variable ? writer.nameOf(variable) : "_";
    if (variable) writer.variables.set(variable, label);
    hasUnused ||= !variable || !writer.uses.has(variable);
    return label;
  });

  const text = (whole: number): string => propositionText(table, whole, assistant, (part) => atoms.get(part));
  const declared = `${[...atoms.values()].join(SOFT)} : Prop`;
  const isClosed = assistant.forall !== undefined && labels.every((label) => label === undefined);
  const statement: Piece[] = [];
  if (isClosed)
    statement.push(
      " :",
      BREAK,
      atoms.size > 0 ? `${assistant.forall} ${declared},${SOFT}` : "",
      text(table.curry(given, formula)),
    );
  else {
    if (atoms.size > 0) statement.push(` (${declared})`);
    for (const [at, each] of given.entries()) statement.push(BREAK, `(${hypotheses[at]} : ${text(each)})`);
    statement.push(" :", BREAK, text(formula));
  }
  const term = writer.whole(isClosed ? [...atoms.values(), ...hypotheses] : []);
  const all = subterms(program.term);
  const size = mentioned.size + given.length + all.length;
  const isClassical = all.some(({ rule }) => rule === "stable");
  const parts = [
    ...legend,
    ...assistant.lemma({
      name: assistant.qualified(name),
      statement: { ...flush(), pieces: statement },
      term,
      isClassical,
      hasUnused,
      size,
    }),
  ];
  return typeset(lines(parts), table.budget);
}
