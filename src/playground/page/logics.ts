/** The answer in every logic, and the weakest in which the formula is valid. */

import { LOGICS, type Logic } from "../../core/logics.js";
import { counted } from "../../show/amounts.js";
import type { Verdict } from "../messages.js";
import { button, byId, type Child, element, fill, unseen } from "./dom.js";
import { FAMILIES, isClassicalModal } from "./families.js";
import { GLANCE_SECONDS, type Run } from "./run.js";
import { MARKS, outcomeOf, seriesOf } from "./words.js";

type State = Verdict["status"] | "lacking";

export function compareLogics({ question, comparer, work, askWith }: Run, own: Verdict): void {
  const states = new Map<Logic, State>();
  const lacks = new Map<Logic, string>();
  const summary = fill(byId("weakest"), "Trying every logic…");
  const hint = fill(byId("logic-hint"), "Choose a logic to see its answer.");
  const ask = (logic: string): void =>
    askWith({ ...question, logic, calculus: logic === own.logic ? question.calculus : "" });
  const choose = (logic: Logic): unknown =>
    lacks.has(logic) ? fill(hint, `${lacks.get(logic)}.`) : ask(logic.name);
  const chips = new Map(
    LOGICS.map((logic) => [
      logic,
      button({ "aria-current": logic.name === own.logic && "true" }, undefined, () => choose(logic)),
    ]),
  );
  const label = (logic: Logic, state: State | "", words: string): void => {
    const chip = chips.get(logic) as HTMLElement;
    const mark = state === "" ? "·" : state === "lacking" ? "–" : MARKS[state];
    chip.className = `chip ${state}`;
    chip.title = `${logic.name}, ${logic.summary}: ${words}`;
    fill(
      chip,
      element("span", { class: "mark", "aria-hidden": "true" }, mark),
      logic.name,
      unseen(` ${words}`),
    );
  };
  for (const logic of LOGICS) label(logic, "", "not tried yet");
  fill(
    byId("logics-map"),
    FAMILIES.map(({ title, logics }) => [
      element("dt", {}, title),
      element(
        "dd",
        {},
        logics.map((logic) => chips.get(logic)),
      ),
    ]),
  );
  const having = (state: State): Logic[] => LOGICS.filter((logic) => states.get(logic) === state);

  const survey = async (signal: AbortSignal): Promise<void> => {
    const stopped = (): unknown => fill(summary, "Stopped before every logic was tried.");
    signal.addEventListener("abort", stopped);
    for (const logic of LOGICS) {
      const found =
        logic.name === own.logic && own.checked
          ? own
          : await comparer.call(signal, "inLogic", { ...question, seconds: GLANCE_SECONDS }, logic.name);
      const state = "lacks" in found ? "lacking" : found.status;
      if ("lacks" in found) lacks.set(logic, found.lacks);
      states.set(logic, state);
      label(logic, state, "lacks" in found ? "lacks an operator of the problem" : outcomeOf(found));
    }
    const weakestOf = (logics: Logic[]): Promise<string[]> =>
      comparer.call(
        signal,
        "weakest",
        logics.map(({ name }) => name),
      );
    const weakest = await weakestOf(having("valid"));
    // Whoever asks about □ in a classical logic wants to know that one of those too.
    const classical = lacks.size > 0 ? await weakestOf(having("valid").filter(isClassicalModal)) : [];
    signal.removeEventListener("abort", stopped);
    for (const [logic, chip] of chips) {
      const isWeakest = weakest.includes(logic.name);
      if (!isWeakest && !classical.includes(logic.name)) continue;
      chip.classList.add("weakest");
      chip.append(" ", element("small", {}, isWeakest ? "weakest" : "weakest classical"));
    }
    const linkTo = (name: string): Child => button({ class: "link" }, name, () => ask(name));
    const undecided = having("unknown").length;
    fill(summary, summaryOf(weakest, classical, undecided, String));
    // Under the answer of a sum, "valid in none" would seem to contradict it.
    if (weakest.length > 0 || own.status !== "valid")
      fill(byId("weakest-note"), summaryOf(weakest, classical, undecided, linkTo));
  };
  work(survey, (why) => fill(summary, why));
}

function summaryOf(
  weakest: string[],
  classical: string[],
  undecided: number,
  shown: (name: string) => Child,
): Child {
  const are = (names: string[]): Child => [names.length > 1 ? "are " : "is ", seriesOf(names, shown), "."];
  const logics = undecided > 0 ? "logics that answered" : "listed logics";
  return [
    weakest.length === 0
      ? `It is valid in none of the ${logics}.`
      : [`Of the ${logics}, the weakest in which it is valid `, are(weakest)],
    classical.some((name) => !weakest.includes(name)) && [
      " Among the classical ones, the weakest ",
      are(classical),
    ],
    undecided > 0 &&
      ` In ${counted(undecided, "logic")} there was no answer within ${GLANCE_SECONDS} s. Choosing one gives it the whole time limit.`,
  ];
}
