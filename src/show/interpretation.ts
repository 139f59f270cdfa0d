/**
 * A model in TPTP's format for interpretations (Sutcliffe, Steen and Fontaine). That format has one relation,
 * `$accessible_world`. With several, it takes an index first, as in TPTP's tool for embedding modal logics.
 */

import type { Budget } from "../core/budget.js";
import type { Countermodel, Pair } from "../core/evidence.js";
import type { Logic } from "../core/logics.js";
import { quoted } from "../core/names.js";
import { Text } from "./text.js";

/** What a short string takes on the heap. */
const FACT_BYTES = 40;
const LOWER_WORD = /^[a-z]\w*$/;
const SYMBOL = /[a-z]\w*|'(?:[ -&(-[\]-~]|\\['\\])+'/.source;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\/[1-9]\d*|(?:\.\d+)?(?:e-?\d+)?)|"[ !#-[\]-~]*"/.source;

/** Pre: the model lists every pair of its relations. */
export function interpretation(
  model: Countermodel,
  atoms: readonly string[],
  logic: Logic,
  budget: Budget,
): string {
  const taken = new Set<string>();
  const symbols = atoms.map((atom) => {
    budget.work(100);
    return unique(isGroundAtom(atom) ? atom : word(atom), taken);
  });
  const width = symbols.reduce((sum, symbol) => sum + symbol.length + FACT_BYTES, 0);
  const [fallible, absurd] = [new Set(model.fallible), new Set(model.absurd)];
  const valuation = (world: number): string => {
    budget.expect(2 * width);
    const holding = new Set(model.worlds[world]);
    return junction(
      atoms.map((atom, at) => (fallible.has(world) || holding.has(atom) ? "" : "~ ") + symbols[at]),
      "&",
    );
  };
  if (!logic.system && !logic.constructive) return `fof(model,interpretation,${valuation(0)}).`;

  // A world or an index must not have the name of a symbol of the problem.
  budget.expect(4 * width + 8 * FACT_BYTES * model.worlds.length);
  const words = new Set(symbols.flatMap((symbol) => symbol.match(/\w+/g) ?? []));
  const worlds = model.worlds.map((_, at) => unique(`w${at}`, words));
  const relations = Object.entries(!logic.system ? { "": model.order ?? [] } : model.access);
  const indices = relations.length > 1 ? relations.map(([name]) => unique(word(`#${name}`), taken)) : [];
  const relation = (symbol: string, pairs: readonly Pair[]): string[] => {
    budget.expect(10 * FACT_BYTES * (1 + pairs.length));
    const named = pairs.map(([from, to]) => [worlds[from], worlds[to]]);
    const only = junction(
      named.map(([from, to]) => `( W = ${from} & V = ${to} )`),
      "|",
    );
    return [
      ...named.map((pair) => `${symbol}${pair})`),
      `! [W: $world,V: $world] : ( ${symbol}W,V) => ${only} )`,
    ];
  };
  const isBirelational = logic.constructive && logic.system !== undefined;
  const facts = [
    `! [W: $world] : ${junction(
      worlds.map((world) => `W = ${world}`),
      "|",
    )}`,
    `$local_world = ${worlds[0]}`,
    ...relations.flatMap(([, pairs], at) =>
      relation(`$accessible_world(${indices[at] ? `${indices[at]},` : ""}`, pairs),
    ),
    ...(isBirelational ? relation("$$later(", model.order ?? []) : []),
    ...(isBirelational
      ? worlds.map((world, at) => `${fallible.has(at) ? "" : "~ "}$$fallible(${world})`)
      : []),
    ...(logic.minimal ? worlds.map((world, at) => `${absurd.has(at) ? "" : "~ "}$$absurd(${world})`) : []),
    ...worlds.map((world, at) => `$in_world(${world},${valuation(at)})`),
  ];
  const types = [
    ...atoms.flatMap((atom, at) =>
      symbols[at].endsWith(")") && isGroundAtom(atom) ? [] : `${symbols[at]}: $o`,
    ),
    ...(indices.length > 0 ? ["'$index': $tType", ...indices.map((index) => `${index}: '$index'`)] : []),
    ...worlds.map((world) => `${world}: $world`),
  ];
  const text = new Text(budget);
  for (const [at, type] of types.entries()) text.add(`tff(symbol_${at + 1},type,${type}).\n`);
  for (const [at, fact] of facts.entries())
    text.add(at === 0 ? "tff(model,interpretation,\n    ( " : "\n    & ").add(fact);
  return text.add(" ) ).").toString();
}

function junction(parts: readonly string[], sign: "&" | "|"): string {
  return parts.length === 0 ? (sign === "&" ? "$true" : "$false") : `( ${parts.join(` ${sign} `)} )`;
}

/** TPTP's quotes hold only printable ASCII, so any other character is written by its code. */
function word(name: string): string {
  if (LOWER_WORD.test(name)) return name;
  return quoted(
    name.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

function unique(symbol: string, taken: Set<string>): string {
  let fresh = symbol;
  while (taken.has(fresh)) fresh = fresh.replace(/^'?[^'(]*/, "$&_");
  taken.add(fresh);
  return fresh;
}

/** Is the name already TPTP, like `on(a,f(1))`? Its reader keeps quotes only around a name with a bracket or a quote. */
function isGroundAtom(name: string): boolean {
  if (!/\(|\\'/.test(name)) return false;
  let outline = name.replace(new RegExp(`(${SYMBOL})|${LITERAL}|[^(),]`, "g"), (part, symbol) =>
    symbol ? "s" : /^[\d"]|../.test(part) ? "n" : "?",
  );
  if (!outline.startsWith("s") || /\?|[sn)][sn]|[(,][(),]|[n)]\(/.test(outline)) return false;
  outline = outline.slice(1);
  let depth = 0;
  return [...outline].every((mark, at) => {
    depth += mark === "(" ? 1 : mark === ")" ? -1 : 0;
    return depth > 0 === at < outline.length - 1 && depth >= 0 && (at > 0 || mark === "(");
  });
}
