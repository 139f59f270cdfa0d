/** The answer: what it is, what it rests on, and its evidence. */

import { duration } from "../../show/amounts.js";
import { type Answer, unpacked, type Verdict } from "../messages.js";
import { button, byId, type Child, element, fill } from "./dom.js";
import { downloadsOf } from "./downloads.js";
import { modelOf } from "./model.js";
import { proofOf } from "./proof.js";
import type { Run } from "./run.js";
import { statementOf } from "./statement.js";
import { MARKS, sentence, whyUnknown } from "./words.js";

/** With no arguments, there is no answer. */
export function showStatus(kind: Verdict["status"] | "searching" | "" = "", text: string = ""): void {
  byId("answer").className = kind;
  const mark = kind !== "" && kind !== "searching" && MARKS[kind];
  const sign = mark && element("span", { class: "mark", "aria-hidden": "true" }, mark);
  fill(byId("status"), text !== "" && element("h2", {}, sign, text));
}

const TITLES = { valid: "Valid", invalid: "Invalid", unknown: "No answer" };

export function answerOf(run: Run, answer: Answer): Child {
  const { verdict, stated, explanation, notes } = answer;
  showStatus(verdict.status, `${TITLES[verdict.status]} in ${verdict.logic}`);
  const table = unpacked(stated.table);
  const proof = explanation?.kind === "model" ? undefined : explanation;
  return [
    statementOf(stated, "formula", {}, proof?.used),
    // The page fills this once it has tried every logic.
    element("p", { id: "weakest-note", class: "aside" }),
    verdict.status === "unknown" && element("p", {}, whyUnknown(verdict)),
    notes.map((note) => element("p", {}, sentence(note))),
    remediesOf(run, verdict),
    proof && proofOf(proof, table),
    explanation?.kind === "model" && modelOf(run, explanation, answer, table),
    element("div", "closing", element("p", "aside", backingOf(verdict)), downloadsOf(run, answer)),
  ];
}

function backingOf({ status, checked, calculus, stats }: Verdict): string {
  const time = duration(stats.timeMs);
  if (status === "unknown") return `The calculus ${calculus} searched for ${time}.`;
  return `Decided by the calculus “${calculus}” in ${time}, ${checked ? "and checked by stoup's kernel" : "and not checked"}.`;
}

function remediesOf({ question, askWith }: Run, { reason, checked }: Verdict): Child {
  const remedies = [
    reason === "timeout" &&
      button({}, "Search with no time limit", () => askWith({ ...question, seconds: "Infinity" })),
    !checked &&
      question.calculus !== "" &&
      button({}, "Use the default calculus", () => askWith({ ...question, calculus: "" })),
  ];
  return remedies.some(Boolean) && element("p", "row", remedies);
}
