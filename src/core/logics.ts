/**
 * The logics, as data. A row says what may be written in a logic, which rules its proofs have, and what its models
 * meet. Other files ask for those features, and never for a logic by its name.
 */

import { AXIOMS } from "./axioms.js";
import type { Proof, Rule } from "./evidence.js";
import type { Formula } from "./formula.js";
import { FRAME_CONDITIONS, type FrameCondition, type Instance, instantiate } from "./frames.js";
import { frozen } from "./frozen.js";
import { isCompound, isConverse, PLAIN_MODALITY } from "./modalities.js";
import { type FormulaTable, Kind } from "./table.js";

/** What the box and the diamond of a modality are. */
export interface System {
  readonly hasBox: boolean;
  /** What an accessible world keeps of the hypotheses: the bodies of the boxes, the boxes themselves, or all. */
  readonly keeps: "bodies" | "boxes" | "all";
  /** Whether □A ⊢ A and A ⊢ ◇A define them. A classical logic has those from its frame conditions. */
  readonly reflexive: boolean;
}

/** The rules of lemma lists that not every logic has. Each is in `kernel/rules`. */
export type LogicRule = Exclude<Rule, "definition" | "axiom" | "cut" | "count" | "transfer" | "nu" | "pi">;

/** What a countermodel must meet once its pairs are closed. Each is in `kernel/models/conditions.ts`. */
export type ModelCondition =
  "infallible" | "irreflexive" | "antisymmetric" | "directed" | "linear" | "shallow";

export interface Logic {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly summary: string;
  /** Whether its models have an order, along which an implication looks. */
  readonly constructive: boolean;
  /** Whether `false` is like an atom, from which nothing follows. */
  readonly minimal?: boolean;
  /** That of the modalities which it does not name, if it has any. Ask `systemOf` for that of one. */
  readonly system?: System;
  /** In a constructive sum: that of each modality which it names. */
  readonly systems?: Readonly<Record<string, System>>;
  /** Whether it has any number of modalities, and not the plain one alone. */
  readonly indexed: boolean;
  /** The logic that it extends by an axiom, and by a condition on models. */
  readonly base?: Logic;
  /** What the rule `scheme` gives instances of: its axiom, and then some that follow from that. */
  readonly schemes?: readonly Formula[];
  readonly rules: readonly LogicRule[];
  /** The formats that are sound for it and can prove all its theorems. A calculus takes the logics of its format. */
  readonly proofs: readonly Proof["format"][];
  readonly models: readonly ModelCondition[];
  /** The names of the frame conditions that every modality meets by itself. */
  readonly conditions: readonly string[];
  /** The conditions for the modalities that the logic names. A constructive sum has only `subsuming(i,j)`. */
  readonly specific: readonly {
    readonly condition: FrameCondition;
    readonly modalities: readonly string[];
  }[];
  /**
   * What a plug-in goes by that knows only IPC and CPC ("none"), PLL ("lax"), IS4 ("plain"), and the cube and its sums
   * ("indexed"). It sees "other" for any other logic, and for a problem with a modality that it cannot know.
   */
  readonly operators: "none" | "lax" | "plain" | "indexed" | "other";
}

export const logicOf = (row: Logic): Logic => frozen(row);

/** The frame condition of each axiom of the modal cube. */
export const LETTERS: Readonly<Record<string, string>> = frozen({
  D: "serial",
  T: "reflexive",
  B: "symmetric",
  4: "transitive",
  5: "euclidean",
});

export const IPC: Logic = {
  name: "IPC",
  aliases: ["IPL", "Int", "intuitionistic"],
  summary: "intuitionistic propositional logic",
  constructive: true,
  indexed: false,
  rules: ["implies-right"],
  proofs: ["lemmas", "terms"],
  models: ["infallible"],
  conditions: [],
  specific: [],
  operators: "none",
};

const MPC: Logic = {
  ...IPC,
  name: "MPC",
  aliases: ["minimal"],
  summary: "Johansson's minimal logic: IPC without false -> A",
  minimal: true,
  proofs: ["lemmas"],
  operators: "other",
};

const CK: Logic = {
  ...IPC,
  name: "CK",
  aliases: [],
  summary: "constructive K",
  system: { hasBox: true, keeps: "bodies", reflexive: false },
  indexed: true,
  rules: ["implies-right", "box-right", "diamond-left"],
  proofs: ["lemmas"],
  models: [],
  operators: "other",
};

const CT: Logic = {
  ...CK,
  name: "CT",
  aliases: ["CKT"],
  summary: "constructive T",
  system: { hasBox: true, keeps: "bodies", reflexive: true },
};

const IS4: Logic = {
  ...CK,
  name: "IS4",
  aliases: ["CS4"],
  summary: "constructive S4 of Pfenning and Davies (not Simpson's IS4)",
  system: { hasBox: true, keeps: "boxes", reflexive: true },
  proofs: ["lemmas", "terms"],
  operators: "plain",
};

const PLL: Logic = {
  ...IS4,
  name: "PLL",
  aliases: ["lax"],
  summary: "propositional lax logic; its modality is <>",
  system: { hasBox: false, keeps: "all", reflexive: true },
  rules: ["implies-right", "diamond-left"],
  operators: "lax",
};

/** The logics that a constructive sum is made of. Each has the theorems of those before it, where it has their box. */
export const CONSTRUCTIVE_MODAL: readonly Logic[] = frozen([CK, CT, IS4, PLL]);

export const CPC: Logic = {
  ...IPC,
  name: "CPC",
  aliases: ["classical"],
  summary: "classical propositional logic",
  constructive: false,
  rules: [],
  proofs: ["lemmas", "labelled"],
};

/** The classical modal logic with no frame conditions. The cube and the sums add theirs to it. */
export const BASIC_MODAL: Logic = logicOf({
  ...CPC,
  name: "K",
  aliases: [],
  summary: "classical modal logic of all frames",
  system: { hasBox: true, keeps: "bodies", reflexive: false },
  indexed: true,
  rules: ["K", "frame", "serial", "unfold", "induction"],
  operators: "indexed",
});

function cube(name: string, letters: string, ...aliases: string[]): Logic {
  const conditions = [...letters].map((letter) => LETTERS[letter]);
  const summary = `classical modal logic of ${conditions.join(", ")} frames`;
  return { ...BASIC_MODAL, name, aliases, summary, conditions };
}

const K4 = cube("K4", "4");
const S4 = cube("S4", "T4", "KT4");

/** The base, with one modality at most, and with what the row adds. */
function extension(
  base: Logic,
  [name, ...aliases]: string[],
  summary: string,
  schemes: Formula[],
  models: ModelCondition[],
  ...rules: LogicRule[]
): Logic {
  return {
    ...base,
    ...{ name, aliases, summary, base, schemes, indexed: false, proofs: ["lemmas"], operators: "other" },
    rules: [...base.rules.filter((rule) => rule !== "unfold" && rule !== "induction"), "scheme", ...rules],
    models: [...base.models, ...models],
  };
}

// biome-ignore format: one logic a line
export const LOGICS: readonly Logic[] = frozen([
  IPC,
  MPC,
  extension(IPC, ["KC", "Jankov"], "Jankov's logic of weak excluded middle", [AXIOMS.jankov], ["directed"]),
  extension(IPC, ["LC", "Dummett"], "Gödel and Dummett's logic of chains", [AXIOMS.dummett, AXIOMS.jankov], ["linear"], "linear"),
  extension(IPC, ["HT", "G3"], "the logic of here and there", [AXIOMS.hosoi, AXIOMS.jankov], ["linear", "shallow"]),
  extension(IPC, ["BD2"], "the logic of orders with no chain of three", [AXIOMS.depth], ["shallow"]),
  ...CONSTRUCTIVE_MODAL,
  CPC,
  BASIC_MODAL,
  cube("KD", "D", "D"),
  cube("KT", "T", "T", "M"),
  cube("KB", "B"),
  cube("KDB", "DB", "DB"),
  cube("KTB", "TB", "B", "TB"),
  K4,
  cube("KD4", "D4", "D4"),
  S4,
  cube("K5", "5"),
  cube("KD5", "D5", "D5"),
  cube("K45", "45"),
  cube("KD45", "D45", "D45"),
  cube("KB4", "B4", "KB5", "KB45"),
  cube("S5", "TB4", "KT5", "KT45", "KTB4", "KDB4", "KDB5"),
  extension(K4, ["GL", "KW", "K4W"], "Gödel and Löb's logic of provability", [AXIOMS.loeb], ["irreflexive"], "loeb"),
  extension(S4, ["Grz", "S4Grz", "S4.Grz"], "Grzegorczyk's logic of finite partial orders", [AXIOMS.grz], ["antisymmetric"], "grz"),
  extension(S4, ["S4.2"], "S4 with convergent frames", [AXIOMS.geach], ["directed"]),
  extension(S4, ["S4.3"], "S4 with linear frames", [AXIOMS.lemmon, AXIOMS.geach], ["linear"], "linear"),
  extension(K4, ["K4.3"], "K4 with linear frames", [AXIOMS.weakLemmon], ["linear"], "linear"),
]);

/** Nothing if the logic has no such modality. */
export function systemOf(logic: Logic, modality: string = PLAIN_MODALITY): System | undefined {
  if (logic.systems && Object.hasOwn(logic.systems, modality)) return logic.systems[modality];
  if (modality === PLAIN_MODALITY) return logic.system;
  return (isCompound(modality) ? isBasicModal(logic) : logic.indexed) ? logic.system : undefined;
}

/** Does a diamond of this modality keep every hypothesis, so that what a world sees is also later? */
export const isLax = (logic: Logic, modality?: string): boolean => systemOf(logic, modality)?.keeps === "all";

export const nameOfSystem = (system?: System): string | undefined =>
  CONSTRUCTIVE_MODAL.find((logic) => logic.system === system)?.name;

export const PREORDER: readonly string[] = frozen(["reflexive", "transitive"]);

/** The frame conditions under which the pairs of a constructive system are closed. */
export const closureOf = ({ keeps, reflexive }: System): readonly string[] =>
  keeps !== "bodies" ? PREORDER : reflexive ? ["reflexive"] : [];

export const hasTerms = (logic: Logic): boolean => logic.proofs.includes("terms");

/** Is it K with frame conditions and nothing else, as in the cube and its sums? Those have converses and groups. */
export const isBasicModal = ({ rules, models }: Logic): boolean =>
  rules.includes("induction") && models.every((condition) => condition === "infallible");

/** The names of the logics that pass a test, as in "IPC, IS4 and PLL". */
export function logicsWith(test: (logic: Logic) => boolean): string {
  const names = LOGICS.filter(test).map(({ name }) => name);
  return names.join(", ").replace(/, ([^,]+)$/, " and $1");
}

const PLAIN_CONDITIONS = new Map(
  FRAME_CONDITIONS.toReversed().map((condition) => [condition.name, condition]),
);

/** The condition that a name means with one argument or none. */
export const plainCondition = (name: string): FrameCondition => PLAIN_CONDITIONS.get(name) as FrameCondition;

/** The frame conditions that the logic has, whatever their modalities. */
export function conditionsIn({ conditions, specific }: Logic): FrameCondition[] {
  return conditions.map(plainCondition).concat(specific.map(({ condition }) => condition));
}

/** What the logic asks of the modalities that it names, and of these others. The table numbers them. */
export function instancesFor(logic: Logic, table: FormulaTable, others: readonly number[]): Instance[] {
  const instances: Instance[] = [];
  const add = (condition: FrameCondition, modalities: number[]): void => {
    table.budget.work(200);
    instances.push(instantiate(condition, modalities));
  };
  for (const { condition, modalities } of logic.specific)
    add(
      condition,
      modalities.map((name) => table.modality(name)),
    );
  if (logic.conditions.length === 0) return instances;
  const conditions = logic.conditions.map(plainCondition);
  const all = new Set<number>();
  for (const { modalities } of instances) for (const modality of modalities) all.add(modality);
  for (const modality of others) all.add(modality);
  for (const modality of all) {
    for (const condition of conditions) add(condition, new Array<number>(condition.arity).fill(modality));
  }
  return instances;
}

/** Why the logic has no such box or diamond, or nothing if it has. */
export function missingOperator(logic: Logic, kind: Kind, modality: string): string | undefined {
  const system = systemOf(logic, modality);
  if (system && (system.hasBox || kind === Kind.Diamond)) return undefined;
  if (isCompound(modality)) {
    const what = isConverse(modality) ? "converse" : "common knowledge";
    return `${logic.name} has no ${what}; K, the other logics of the cube and their sums have`;
  }
  const [open, close] = kind === Kind.Box ? "[]" : "<>";
  const own = `${open}${modality === PLAIN_MODALITY ? "" : modality}${close}`;
  if (system && logic.systems)
    return `${logic.name} has no ${own}, since PLL has only a diamond; IS4 has both`;
  const others = logic.constructive ? (kind === Kind.Box ? "IS4 and S4" : "IS4 and PLL") : "K and S4";
  const plain = logic.system && !logic.indexed ? `, but only ${open}${close}` : "";
  return `${logic.name} has no ${own}${plain}; ${others} have`;
}
