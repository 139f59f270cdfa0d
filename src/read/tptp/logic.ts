/** A TPTP `logic` statement, in its present form or its older one, or a QMLTP `set_logic`. */

import { describe } from "../../core/formula.js";
import { isCompound, PLAIN_MODALITY } from "../../core/modalities.js";
import { FormulaTable } from "../../core/table.js";
import { didYouMean } from "../text/spelling.js";
import { TptpFormulas } from "./formula.js";
import { axiomsOf, EACH, type Frames, noFrames, type System } from "./frames.js";
import { FAMILIES, type Modals, startsModal, TEMPORAL } from "./modal.js";
import { conditionsOf, extensionBy, LONGEST_SCHEME } from "./schemes.js";
import { readList, readSetting, type Setting, type Value } from "./settings.js";
import { TptpTokens } from "./tokens.js";

export type Scope = "local" | "global";

export interface Specification {
  readonly frames: Frames;
  /** The older `$consequence`: where statements hold, by their names. The name `EACH` is for the rest. */
  readonly consequence: Map<string, Scope>;
}

const SYSTEM = "$modal_system_";
const AXIOM = "$modal_axiom_";
const SYSTEMS = "K KB K4 K5 K45 KB4 KB5 D KD DB KDB D4 KD4 D5 KD5 D45 KD45 M T KT B KTB S4 S5 S5U".split(" ");
/** Each is K with one axiom. */
const BEYOND_CUBE = ["GL", "K4W", "Grz"];
const AXIOMS = "K D M T B 4 5 C4 C G GL Grz H".split(" ");
const SYNONYMS: Readonly<Record<string, string | undefined>> = {
  M: "T",
  C4: "dense",
  C: "confluent",
  G: "confluent",
  K4W: "GL",
  H: "S4.3",
};
const MISNUMBERED = `TPTP numbers the extensions of S4 otherwise than the literature; write [${SYSTEM}S4, ${AXIOM}G] for S4.2, or [${SYSTEM}S4, ${AXIOM}H] for S4.3`;
const LACKING: Readonly<Record<string, string | undefined>> = {
  [`${AXIOM}CD`]: "it makes frames functional, which is none of stoup's frame conditions",
  [`${AXIOM}BoxM`]: "it makes frames shift-reflexive, which is none of stoup's frame conditions",
  ...Object.fromEntries(["4_1", "4_2", "4_3"].map((name) => [SYSTEM + name, MISNUMBERED])),
};
/** The axiom of each property of time. To a formula that looks only ahead, time is linear if its future is. */
const TIME = new Map([
  ["$reflexivity", "T"],
  ["$transitivity", "4"],
  ["$no_end", "D"],
  ["$density", "dense"],
  ["$forward_linearity", "K4.3"],
  ["$linearity", "K4.3"],
]);
/** These say the same of the past as of the future. */
const TWO_WAY = [..."KMTB4"].map((letter) => AXIOM + letter);
/** These are about individuals, and change nothing for ground atoms. */
const FIRST_ORDER_PROPERTIES = ["$domains", "$designation", "$terms", "$quantification", "$constants"];
const PROPERTIES = ["$modalities", "$consequence", ...FIRST_ORDER_PROPERTIES];

/** Reads `$modal == [$modalities == …, …]`. */
export function readSpecification(tokens: TptpTokens, modals: Modals): Specification {
  const { key, value } = readSetting(tokens);
  const family = new TptpTokens(tokens.source, (key ?? value).start);
  const reader = new Reader(tokens, modals, family.token === TEMPORAL);
  if (!/^[$\w]./.test(family.token)) throw family.expected("a logic such as $modal");
  if (!FAMILIES.has(family.token)) throw lacking(family, "logic", [...FAMILIES.keys()]);
  modals.enter(family.token, family);
  reader.word(key ?? value);
  if (!key || !value.items) throw reader.at(value).expected('"==" and a list of properties');
  for (const property of value.items) reader.property(property);
  const { general, specific, conditions } = reader.frames;
  if (general || specific.size > 0 || conditions.length > 0) return reader;
  throw family.error("expected $modalities among the properties of this logic");
}

class Reader implements Specification {
  readonly frames = noFrames();
  readonly consequence = new Map<string, Scope>();
  /** Those that have been given a system's name. */
  private readonly named = new Set<System>();

  constructor(
    private readonly tokens: TptpTokens,
    private readonly modals: Modals,
    private readonly isTemporal: boolean,
  ) {
    if (isTemporal) this.frames.general = new Set();
  }

  at({ start }: Value): TptpTokens {
    return new TptpTokens(this.tokens.source, start);
  }

  /** Reads a value that is one token, or what `read` takes. */
  word<T = string>(value: Value, read = (tokens: TptpTokens): T => tokens.advance() as T): T {
    const tokens = this.at(value);
    const found = read(tokens);
    if (tokens.start !== value.end) throw tokens.expected('"==", "," or "]"');
    return found;
  }

  property({ key, value }: Setting): void {
    const tokens = this.at(key ?? value);
    const known = this.isTemporal ? [...PROPERTIES, "$time"] : PROPERTIES;
    if (!known.includes(tokens.token)) throw lacking(tokens, "property", known);
    const name = this.word(key ?? value);
    if (!key) throw this.tokens.source.expected('"=="', value.end);
    if (name === "$modalities") this.modalities(value, EACH);
    if (name === "$time") this.time(value);
    if (name !== "$consequence") return;
    for (const item of value.items ?? [{ value }]) {
      const scope = this.word(item.value);
      if (scope !== "$local" && scope !== "$global") throw this.at(item.value).expected("$local or $global");
      const statement = item.key ? this.word(item.key, (each) => each.name("the name of a statement")) : EACH;
      if (this.consequence.has(statement))
        throw this.at(item.value).error("found a second value of $consequence");
      this.consequence.set(statement, scope.slice(1) as Scope);
    }
  }

  private time(value: Value): void {
    for (const item of value.items ?? [{ value }]) {
      if (item.key) throw this.at(item.key).expected("a property of time");
      const axiom = TIME.get(this.word(item.value));
      if (!axiom) throw lacking(this.at(item.value), "property of time", [...TIME.keys()], false);
      this.frames.general?.add(axiom);
    }
  }

  /** Reads what is said of one modality, or of each. */
  private modalities(value: Value, modality: string): void {
    const { frames } = this;
    const tokens = this.at(value);
    if (value.items) {
      for (const { key, value: item } of value.items) {
        if (key && (modality !== EACH || this.isTemporal))
          throw this.at(key).expected("a system or an axiom");
        this.modalities(item, key ? this.index(key) : modality);
      }
    } else if (this.isTemporal && tokens.token.startsWith(AXIOM))
      this.word(value, (each) => this.tensed(each));
    else if (
      /^\$?\w/.test(tokens.token) &&
      this.at({ ...value, start: value.start + tokens.token.length }).start === value.end
    ) {
      if (modality === EACH) frames.general ??= new Set();
      this.axioms(tokens, (frames.specific.get(modality) ?? frames.general) as System);
    } else this.scheme(value, modality);
  }

  /** Reads an axiom for the future, with or without `+`, or for the past, with `-`. */
  private tensed(tokens: TptpTokens): void {
    const isPast = tokens.peek() === "-";
    if (isPast && !TWO_WAY.includes(tokens.token))
      throw tokens.error(`stoup has ${tokens.token} only for the future, and K, M, B and 4 for the past`);
    this.axioms(tokens, this.frames.general as System);
    tokens.advance();
    tokens.accept(isPast ? "-" : "+");
  }

  private index(key: Value): string {
    const { modals, frames } = this;
    const modality = this.word(key, (tokens) => {
      if (startsModal(tokens.token)) return modals.read(tokens).modality;
      const isMarked = tokens.accept("#");
      const name = modals.modality(tokens, true);
      if (!isMarked) frames.bareKeys.push(name);
      return name;
    });
    if (isCompound(modality))
      throw this.at(key).error("found a system for $common, whose relation follows from those of its agents");
    if (frames.specific.has(modality)) throw this.at(key).error(secondSystem(modality));
    frames.specific.set(modality, new Set());
    return modality;
  }

  /** Adds the axiom at hand, or those of the system at hand. */
  private axioms(tokens: TptpTokens, system: System): void {
    const isAxiom = tokens.token.startsWith(AXIOM);
    const [prefix, known] = isAxiom ? [AXIOM, AXIOMS] : [SYSTEM, SYSTEMS.concat(BEYOND_CUBE)];
    const words = known.map((name) => prefix + name);
    // Under a long common prefix every name is near, and a guess would suggest another logic.
    if (!words.includes(tokens.token))
      throw lacking(tokens, isAxiom ? "axiom" : "logic", words, !tokens.token.startsWith(prefix));
    const name = tokens.token.slice(prefix.length);
    if (isAxiom) {
      if (name !== "K") system.add(SYNONYMS[name] ?? name);
      return;
    }
    if (this.named.has(system)) throw tokens.error("found a second system for the same modalities");
    this.named.add(system);
    this.frames.universal ||= name === "S5U";
    const axioms = BEYOND_CUBE.includes(name) ? [SYNONYMS[name] ?? name] : axiomsOf(name.replace("U", ""));
    for (const axiom of axioms) system.add(axiom);
  }

  /** A connective with no index is that of the entry. Outside one it is each modality's, unless others have an index. */
  private scheme(value: Value, own: string): void {
    const refusal = (why: string): Error =>
      this.at(value).error(`found an axiom scheme in $modalities ${why}`);
    let length = 0;
    for (const tokens = this.at(value); tokens.start < value.end; tokens.advance()) {
      if (tokens.token === "$accessible_world" || tokens.token === "$R")
        throw refusal("that speaks of worlds; write it as a modal formula");
      if (++length > LONGEST_SCHEME) throw refusal(`of over ${LONGEST_SCHEME} tokens`);
    }
    const table = new FormulaTable();
    const formulas = new TptpFormulas({ table }, true);
    const scheme = this.word(value, (tokens) => formulas.read(tokens, "thf"));
    if (table.modalityNames.some(isCompound)) throw refusal("that speaks of the past or of common knowledge");
    const conditions = conditionsOf(table, scheme);
    const extension = !conditions && extensionBy(table, scheme);
    if (extension) {
      if (own === EACH) this.frames.general ??= new Set();
      (this.frames.specific.get(own) ?? this.frames.general)?.add(extension);
      return;
    }
    if (!conditions)
      throw refusal(
        "that is none of stoup's frame conditions; of bridge axioms it has those that stoup logics lists",
      );
    const isBare = formulas.modals.plainIsIndexed === false;
    const plain = isBare && (own !== EACH || table.modalityNames.length === 1) ? own : PLAIN_MODALITY;
    for (const { name, modalities } of conditions)
      this.frames.conditions.push({
        name,
        modalities: modalities.map((each) => (each === PLAIN_MODALITY ? plain : each)),
      });
    if (own === EACH && conditions.length === 0) this.frames.general ??= new Set();
  }
}

/** Reads `modal([cumulative,rigid,local], [(a,s4),(b,k)])`. A modality that it does not name is K. */
export function readSetLogic(tokens: TptpTokens, modals: Modals): Specification {
  const frames: Frames = { ...noFrames(), general: new Set() };
  const readName = (): System => {
    const names = SYSTEMS.filter((name) => name !== "S5U").map((name) => name.toLowerCase());
    if (!names.includes(tokens.token.toLowerCase())) throw lacking(tokens, "logic", names);
    return new Set(axiomsOf(tokens.advance()));
  };
  if (!tokens.accept("modal")) throw lacking(tokens, "logic", ["modal"]);
  tokens.expect("(");
  readList(tokens, () => tokens.name("a condition on domains or terms"));
  tokens.expect(",");
  if (tokens.token !== "[") frames.general = readName();
  else if (tokens.peek() !== "(") {
    tokens.advance();
    frames.general = readName();
    tokens.expect("]");
  } else {
    readList(tokens, () => {
      tokens.expect("(");
      const modality = modals.modality(tokens, true);
      if (frames.specific.has(modality)) throw tokens.error(secondSystem(modality));
      tokens.expect(",");
      frames.specific.set(modality, readName());
      tokens.expect(")");
    });
  }
  tokens.expect(")");
  return { frames, consequence: new Map() };
}

const secondSystem = (modality: string): string =>
  `found a second system for the modality ${describe(modality)}`;

function lacking(tokens: TptpTokens, kind: string, known: readonly string[], guesses = true): Error {
  const { token } = tokens;
  if (!/^[$\w]/.test(token)) return tokens.expected(`${known[0]} or the like`);
  const help = guesses ? didYouMean(token, known) : Object.hasOwn(LACKING, token) && `: ${LACKING[token]}`;
  const names = known.map((name, at) => (at === 0 ? name : name.replace(SYSTEM, "").replace(AXIOM, "")));
  return tokens.error(`stoup has no ${kind} ${describe(token)}${help || `; it has ${names.join(", ")}`}`);
}
