/** The page: takes a question from the form or the address, and shows all that is found for it. */

import type { ProverJobs, Question } from "../messages.js";
import { answerOf, showStatus } from "./answer.js";
import { compareCalculi } from "./calculi.js";
import { button, byId, element, fill } from "./dom.js";
import { examplesList } from "./examples.js";
import { accepted, question, setQuestion, startForm } from "./form.js";
import { fragmentOf, readLink } from "./link.js";
import { compareLogics } from "./logics.js";
import type { Run } from "./run.js";
import { isAbort, Thread } from "./thread.js";
import { sentence, titleOf } from "./words.js";

/** With less of its place on the screen, Stop floats. */
const IN_SIGHT = 0.9;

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

/** The question that the answer, or the search, is about. */
let shown: Question | undefined;

/** While the form has another question, all that was found is greyed and says so. */
function markOutdated(): void {
  const earlier = shown && fragmentOf(shown) !== fragmentOf(question()) ? shown : undefined;
  if (document.body.classList.contains("outdated") === (earlier !== undefined)) return;
  document.body.classList.toggle("outdated");
  fill(
    byId("outdated"),
    earlier &&
      element(
        "p",
        "remark warning",
        element("strong", {}, "Out of date"),
        ": the question has changed, and what follows is about the earlier one. ",
        button({ class: "link" }, "Ask the new one", () => ask(true)),
        " or ",
        button({ class: "link" }, "go back to the earlier one", () => askWith(earlier)),
        ".",
      ),
  );
}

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
  for (const id of ["link-remarks", "evidence", "weakest", "calculi-table"]) fill(byId(id));
  byId("comparisons").hidden = true;
  compareOnDemand = undefined;
  shown = undefined;
  markOutdated();
}

/** With `isChosen`, the question came from further down the page, and the reader is taken to its answer. */
function ask(isChosen: boolean = false): void {
  const asked = question();
  clear();
  const search = async (signal: AbortSignal): Promise<void> => {
    const read = await accepted(asked, signal);
    if (!read) return;
    shown = asked;
    markOutdated();
    const { linked, doubts } = readLink(location);
    if (doubts.length > 0 || fragmentOf(linked) !== fragmentOf(asked))
      history.pushState(null, "", location.pathname + fragmentOf(asked));
    document.title = `${titleOf(asked)} · stoup`;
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

/** A link that may have been misread is not asked until its reader has seen the question. */
function followAddress(): void {
  const { linked, doubts } = readLink(location);
  setQuestion(linked);
  clear();
  if (doubts.length > 0)
    fill(
      byId("link-remarks"),
      element(
        "div",
        "remark warning",
        element("strong", {}, "This link may be misread."),
        " Check the question below before you ask it.",
        element(
          "ul",
          "notes",
          doubts.map((doubt) => element("li", {}, doubt)),
        ),
      ),
    );
  else if (linked.formula !== "") ask();
  else examples.open = true;
}

fill(byId("examples-list"), examplesList()).addEventListener("click", (event) => {
  const link = (event.target as Element).closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  askWith(readLink({ hash: link.hash, search: "" }).linked);
});
byId("question").addEventListener("submit", (event) => {
  event.preventDefault();
  ask();
});
byId("question").addEventListener("input", markOutdated);
stop.addEventListener("click", abort);
new IntersectionObserver(
  (changes) => stop.classList.toggle("floating", (changes.at(-1)?.intersectionRatio ?? 1) < IN_SIGHT),
  { threshold: IN_SIGHT },
).observe(byId("stop-place"));
addEventListener("keydown", ({ key }) => key === "Escape" && abort());
calculi.addEventListener("toggle", () => calculi.open && compareOnDemand?.());
addEventListener("hashchange", followAddress);
followAddress();
if (location.hash === "") byId("formula").focus();
