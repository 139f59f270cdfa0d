/** A proof as a lemma in the assistant's own `Prop`. It states the whole problem, with the hypotheses that it does not use. */

import { ROLES } from "../../core/evidence.js";
import type { Asked } from "../../core/explanation.js";
import { Kind } from "../../core/table.js";
import type { Assistant } from "./assistant.js";
import { occurrences, propositionText } from "./formulas.js";
import { BREAK, flush, hanging, lines, type Piece, SOFT, separated, typeset } from "./layout.js";
import { Namer, type Wish } from "./names.js";
import { type Program, subterms } from "./program.js";
import { runsOf, type Slot, slotsOf } from "./slots.js";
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
  const labels = ROLES.flatMap((role) => problem[role].map((_, place) => names?.[role][place]));
  const mentioned = occurrences(table, [...given, formula]);
  const slots = slotsOf(problem, mentioned);
  const letters = slots.flatMap(({ atom }) => atom ?? []);

  const legend: string[] = [];
  const namer = new Namer(assistant);
  const [name = lemmas.numbered(UNNAMED)] = lemmas.granted(
    [[title, "problem", UNNAMED]],
    legend,
    table.budget,
  );
  const wishes = [
    ...letters.map((atom): Wish => [table.atomName(atom), "atom", "p"]),
    ...labels.map((label): Wish => [label, "hypothesis", assistant.hypothesis]),
  ];
  const granted = namer.granted(wishes, legend, table.budget);
  const atoms = new Map(letters.map((atom, at) => [atom, granted[at] as string]));
  const own = granted.slice(letters.length);

  const writer = new TermWriter(program, table, assistant, namer, atoms);
  const unbound = new Map(program.hypotheses);
  // Of a formula that was given twice, the first counts.
  const binders = given.map((each, at) => {
    const variable = unbound.get(each);
    unbound.delete(each);
    return variable ? writer.nameOf(variable, own[at]) : "_";
  });

  const text = (whole: number): string => propositionText(table, whole, assistant, (part) => atoms.get(part));
  const { forall } = assistant;
  const runs = runsOf(slots);
  const declared = (run: readonly Slot[]): string => {
    const [{ place }] = run;
    if (place !== undefined) return `${own[place] ?? binders[place]} : ${text(given[place])}`;
    return `${run.map(({ atom }) => atoms.get(atom as number)).join(SOFT)} : Prop`;
  };
  const lastWritten =
    table.kind[formula] === Kind.Implies ? runs.length : runs.findLastIndex(([{ inference }]) => !inference);
  const declarations = (): Piece[] =>
    runs.map((run, at) => {
      const [{ inference }] = run;
      return inference
        ? assistant.inferred(declared(run), inference, at > lastWritten)
        : `(${declared(run)})`;
    });
  const isPlain = slots.every(
    ({ atom, inference }, at) => !inference && (atom !== undefined) === at < atoms.size,
  );
  const statement = (): Piece[] => {
    if (!forall)
      return [
        ...declarations().flatMap((each, at): Piece[] => [at === 0 ? " " : BREAK, each]),
        " :",
        BREAK,
        text(formula),
      ];
    if (!isPlain || own.some((label) => label !== undefined))
      return [
        " :",
        BREAK,
        {
          ...hanging(),
          pieces: [`${forall} `, ...separated(declarations(), BREAK), ",", BREAK, text(formula)],
        },
      ];
    return [
      " :",
      BREAK,
      (atoms.size > 0 ? `${forall} ${declared(runs[0])},${SOFT}` : "") + text(table.curry(given, formula)),
    ];
  };

  const terms = subterms(program.term);
  const lemma = assistant.lemma({
    name: assistant.qualified(name),
    statement: { ...flush(), pieces: statement() },
    term: writer.whole(
      forall ? slots.map(({ atom, place }) => atoms.get(atom as number) ?? binders[place as number]) : [],
    ),
    isClassical: terms.some(({ rule }) => rule === "stable"),
    hasUnused:
      own.some((label, at) => label !== undefined && binders[at] === "_") ||
      letters.some((atom) => !mentioned.has(atom)),
    hasInstance: slots.some(({ inference }) => inference === "instance"),
    size: mentioned.size + given.length + terms.length,
  });
  return typeset(lines([...legend.map(assistant.comment), ...lemma]), table.budget);
}
