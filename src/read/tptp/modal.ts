/** The modal connectives of TPTP, such as `{$box(#a)}`, `[.]` and `{$past}`, the older `$box`, and QMLTP's `#box(a) :`. */

import { describe } from "../../core/formula.js";
import { converseOf, groupOf, PLAIN_MODALITY } from "../../core/modalities.js";
import { NO_HYBRID } from "../text/limits.js";
import { didYouMean } from "../text/spelling.js";
import { readList } from "./settings.js";
import type { TptpTokens } from "./tokens.js";

const GENERIC = "$modal";
const EPISTEMIC = "$epistemic_modal";
export const TEMPORAL = "$temporal_instant";

/** Each family of logics with its box and its diamond. */
export const FAMILIES = new Map([
  [GENERIC, ["$box", "$dia"]],
  ["$alethic_modal", ["$necessary", "$possible"]],
  ["$deontic_modal", ["$obligatory", "$permissible", "$forbidden"]],
  [EPISTEMIC, ["$knows", "$canKnow"]],
  ["$doxastic_modal", ["$believes", "$canBelieve"]],
  [TEMPORAL, ["$henceforth", "$future"]],
]);

/** In the order of a family's connectives. What is forbidden is obligatory not to be. */
const SENSES = ["box", "diamond", "box not"] as const;

interface Connective {
  readonly family: string;
  readonly sense: Modal["sense"];
  /** What it looks along, if not the relation of an index. */
  readonly along?: "converse" | "group";
}

const CONNECTIVES = new Map<string, Connective>([
  ...[...FAMILIES].flatMap(([family, words]) =>
    words.map((word, at) => [word, { family, sense: SENSES[at] }] as const),
  ),
  ["$hitherto", { family: TEMPORAL, sense: "box", along: "converse" }],
  ["$past", { family: TEMPORAL, sense: "diamond", along: "converse" }],
  ["$common", { family: EPISTEMIC, sense: "box", along: "group" }],
]);

const AGENTS = "the agents, as in {$common($agents := [a,b])}";

export interface Modal {
  readonly sense: (typeof SENSES)[number];
  readonly modality: string;
}

/** The older connectives are words. One with a type in its name, as `$box_int`, is applied to an index first. */
const OLDER = /^\$(box|dia)(_int|_i)?$/;

export const startsModal = (token: string): boolean =>
  token === "{" ||
  token === "[.]" ||
  token === "<.>" ||
  token === "[#" ||
  token === "<#" ||
  (token[0] === "$" && OLDER.test(token));

/** Reads the connectives of one problem, and refuses two that differ there but would be one modality here. */
export class Modals {
  private family = GENERIC;
  /** TPTP does not say which way `[.]` looks in time, so the temporal family takes no generic connective. */
  private isTemporal?: boolean;
  /** Whether the modality 1 is written with its index, once it has been read. */
  plainIsIndexed?: boolean;

  /** Pre: `startsModal(tokens.token)`. */
  read(tokens: TptpTokens): Modal {
    const opening = tokens.token;
    const sense = opening[0] === "[" || opening.startsWith("$box") ? "box" : "diamond";
    if (opening !== "{") this.enter(GENERIC, tokens);
    if (opening[0] === "$") {
      const indexed = tokens.advance().includes("_");
      if (indexed) tokens.expect("@");
      return { sense, modality: this.modality(tokens, indexed) };
    }
    if (opening.length === 3) {
      const modality = this.modality(tokens, false);
      tokens.advance();
      return { sense, modality };
    }
    tokens.advance();
    if (opening === "{") return this.readLong(tokens);
    const modality = this.modality(tokens, true);
    tokens.expect(sense === "box" ? "]" : ">");
    return { sense, modality };
  }

  /** Pre: the token at hand is `#`. */
  readQmltp(tokens: TptpTokens): Modal {
    tokens.advance();
    if (tokens.token !== "box" && tokens.token !== "dia") throw tokens.expected('"box" or "dia" after "#"');
    const sense = tokens.advance() === "box" ? "box" : "diamond";
    const indexed = tokens.accept("(");
    const modality = this.modality(tokens, indexed);
    if (indexed) tokens.expect(")");
    tokens.expect(":");
    return { sense, modality };
  }

  /** Notes that the token at hand belongs to this family. */
  enter(family: string, tokens: TptpTokens): void {
    this.isTemporal ??= family === TEMPORAL;
    const fits = this.isTemporal === (family === TEMPORAL);
    if (fits && this.family === GENERIC) this.family = family;
    if (!fits || (family !== GENERIC && family !== this.family))
      throw tokens.error(`found ${tokens.token} in a problem of ${this.family}; it belongs to ${family}`);
  }

  /** Reads the index, if there is one. */
  modality(tokens: TptpTokens, indexed: boolean): string {
    const { start, token } = tokens;
    if (indexed && /^\p{Lu}/u.test(token))
      throw tokens.error(`found the variable ${describe(token)} as an index; expected a constant`);
    const name = indexed ? tokens.name("the name of a modality") : PLAIN_MODALITY;
    if (name !== PLAIN_MODALITY) return name;
    this.plainIsIndexed ??= indexed;
    if (this.plainIsIndexed === indexed) return name;
    throw tokens.source.error(
      start,
      "found both the index 1 and a connective with no index, which stoup takes as one; rename the index",
    );
  }

  private readLong(tokens: TptpTokens): Modal {
    const word = tokens.token;
    const connective = CONNECTIVES.get(word);
    if (!connective) {
      if (!/^\$./.test(word)) throw tokens.expected("a connective such as $box");
      if (word === "$$nominal") throw tokens.error(`found a nominal; ${NO_HYBRID}`);
      if (word === "$group")
        throw tokens.error(
          'TPTP gives $group no meaning; for "everybody knows" write a {$knows} for each agent, or else $common',
        );
      throw tokens.error(`stoup has no connective ${describe(word)}${didYouMean(word, CONNECTIVES.keys())}`);
    }
    this.enter(connective.family, tokens);
    tokens.advance();
    const { family, sense, along } = connective;
    if (family === TEMPORAL && tokens.token === "(")
      throw tokens.expected(`"}", since ${word} takes no index`);
    const modality = along === "group" ? this.group(tokens) : this.index(tokens);
    tokens.expect("}");
    return { sense, modality: along === "converse" ? converseOf(modality) : modality };
  }

  /** Reads `($agents := [a,b])`. TPTP's manual has `:=`, its grammar `==`, and its first proposal `$group`. */
  private group(tokens: TptpTokens): string {
    const takes = (...words: string[]): boolean => words.some((word) => tokens.accept(word));
    if (!takes("(") || !takes("$agents", "$group") || !takes(":=", "==")) throw tokens.expected(AGENTS);
    const agents: string[] = [];
    readList(tokens, () => agents.push(this.modality(tokens, true)));
    if (!tokens.accept(")")) throw tokens.expected('")" after the agents, and no other parameter');
    return groupOf(agents);
  }

  private index(tokens: TptpTokens): string {
    const indexed = tokens.accept("(");
    if (indexed && !tokens.accept("#")) throw tokens.expected("an index such as #a, and no other parameter");
    const modality = this.modality(tokens, indexed);
    if (indexed && !tokens.accept(")")) throw tokens.expected('")" after the index, and no other parameter');
    return modality;
  }
}
