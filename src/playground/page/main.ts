/** The page: takes a question from the form or the address, and shows all that is found for it. */

import type { ProverJobs, Question } from "../messages.js";
import { answerOf, showStatus } from "./answer.js";
import { compareCalculi } from "./calculi.js";
import { byId, fill } from "./dom.js";
import { examplesList } from "./examples.js";
import { accepted, question, setQuestion, startForm } from "./form.js";
import { fragmentOf, questionIn } from "./link.js";
import { compareLogics } from "./logics.js";
import type { Run } from "./run.js";
import { isAbort, Thread } from "./thread.js";
import { sentence } from "./words.js";

const LONGEST_TITLE = 60;

const solver = new Thread<ProverJobs>("prover");
/** The comparisons have their own, so that a download does not wait for them. */
const comparer = new Thread<ProverJobs>("prover");

const stop = byId<HTMLButtonElement>("stop");
const [examples, calculi] = ["examples", "calculi"].map(byId<HTMLDetailsElement>);
const summaries = startForm();
// A prover that did not load is told of when a question is asked.
summaries.catch(() => undefined);

let stopper = new AbortController();
let working = 0;
/** Compares the calculi on the question that is shown, unless that has been done. */
let compareOnDemand: (() => void) | undefined;

function abort(): void {
  stopper.abort();
  stopper = new AbortController();
}

/** Stop can be pressed for as long as any work goes on. */
async function work(
  task: (signal: AbortSignal) => Promise<void>,
  fail: (why: string) => void,
): Promise<void> {
  working++;
  stop.disabled = false;
  try {
    await task(stopper.signal);
  } catch (error) {
    if (!isAbort(error)) fail(sentence(`This failed: ${(error as Error).message}`));
  } finally {
    if (--working === 0 && document.activeElement === stop) byId("formula").focus();
    stop.disabled = working === 0;
  }
}

function clear(): void {
  abort();
  showStatus();
  for (const id of ["evidence", "weakest", "calculi-table"]) fill(byId(id));
  byId("comparisons").hidden = true;
  compareOnDemand = undefined;
}

/** With `isChosen`, the question came from further down the page, and the reader is taken to its answer. */
function ask(isChosen: boolean = false): void {
  const asked = question();
  clear();
  const search = async (signal: AbortSignal): Promise<void> => {
    const read = await accepted(asked, signal);
    if (!read) return;
    if (fragmentOf(questionIn(location.hash)) !== fragmentOf(asked))
      history.pushState(null, "", fragmentOf(asked));
    document.title = `${asked.formula.slice(0, LONGEST_TITLE)} in ${asked.logic} · stoup`;
    examples.open = false;
    showStatus("searching", "Searching…");
    const stopped = (): void => showStatus("unknown", "Stopped before there was an answer");
    signal.addEventListener("abort", stopped);
    const answer = await solver.call(signal, "answer", asked);
    signal.removeEventListener("abort", stopped);
    const run: Run = { question: asked, solver, comparer, work, askWith };
    fill(byId("evidence"), answerOf(run, answer));
    byId("comparisons").hidden = false;
    if (isChosen) byId("status").focus({ preventScroll: true });
    if (isChosen || byId("status").getBoundingClientRect().top > 0.7 * innerHeight)
      byId("answer").scrollIntoView();
    compareLogics(run, answer.verdict);
    compareOnDemand = () => {
      compareOnDemand = undefined;
      compareCalculi(run, read.able ?? [], summaries);
    };
    if (calculi.open) compareOnDemand();
  };
  work(search, (why) => showStatus("unknown", why));
}

function askWith(changed: Question): void {
  setQuestion(changed);
  ask(true);
}

function followAddress(): void {
  const linked = questionIn(location.hash);
  setQuestion(linked);
  if (linked.formula !== "") ask();
  else {
    clear();
    examples.open = true;
  }
}

fill(byId("examples-list"), examplesList()).addEventListener("click", (event) => {
  const link = (event.target as Element).closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  askWith(questionIn(link.hash));
});
byId("question").addEventListener("submit", (event) => {
  event.preventDefault();
  ask();
});
stop.addEventListener("click", abort);
addEventListener("keydown", ({ key }) => key === "Escape" && abort());
calculi.addEventListener("toggle", () => calculi.open && compareOnDemand?.());
addEventListener("hashchange", followAddress);
followAddress();
if (location.hash === "") byId("formula").focus();
