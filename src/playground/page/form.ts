/** The form: its fields, the buttons for symbols, and the live view of how it is read. */

import type { ProverJobs, Question, Read } from "../messages.js";
import { button, byId, element, fill } from "./dom.js";
import { FAMILIES } from "./families.js";
import { FIELDS, questionBy } from "./link.js";
import { goTo, mark, remarkOf } from "./remarks.js";
import { statementOf } from "./statement.js";
import { Thread } from "./thread.js";

/** A formula is wrong for most of the time that it is being typed, so an error waits for a pause. */
const PAUSE_MS = 600;
/** The entry of the list of logics that opens the field for free text. */
const SUM = "";

// biome-ignore format: one symbol a line
const SYMBOLS = [
  ["¬", "not", "~"],
  [" ∧ ", "and", "&"],
  [" ∨ ", "or", "|"],
  [" → ", "implies", "->"],
  [" ↔ ", "if and only if", "<->"],
  ["□", "necessarily", "[]"],
  ["◇", "possibly", "<>"],
  ["⊥", "falsity", "false"],
  ["⊤", "truth", "true"],
  [" ⊢ ", "therefore", "|-"],
  ["(", "opening bracket", "("],
  [")", "closing bracket", ")"],
];

type Control = HTMLTextAreaElement | HTMLSelectElement | HTMLInputElement;

const form = byId<HTMLFormElement>("question");
const [logics, calculi, seconds] = ["logics", "calculus", "seconds"].map(byId<HTMLSelectElement>);
const boxes = ["formula", "premises", "axioms"].map(byId<HTMLTextAreaElement>);
const reader = new Thread<ProverJobs>("prover");

const controlOf = (field: keyof Question): Control =>
  field === "logic" && logics.value !== SUM ? logics : byId<Control>(field);

export const question = (): Question => questionBy((field) => controlOf(field).value);

export function setQuestion(given: Question): void {
  logics.value = given.logic;
  if (logics.selectedIndex < 0) logics.value = SUM;
  // A link may have what the lists do not.
  ensureOption(seconds, given.seconds, `${given.seconds} s`);
  ensureOption(calculi, given.calculus, given.calculus);
  for (const field of FIELDS) controlOf(field).value = given[field];
  if ((["premises", "axioms", "calculus"] as const).some((field) => given[field] !== "")) openMore();
  changed();
}

function ensureOption(list: HTMLSelectElement, value: string, label: string): void {
  if (![...list.options].some((option) => option.value === value)) list.add(new Option(label, value));
}

function openMore(): void {
  byId<HTMLDetailsElement>("more").open = true;
}

let reading = new AbortController();
let pause: number | undefined;

/** Whatever was said of the old text is taken back. */
function changed(): void {
  reading.abort();
  reading = new AbortController();
  clearTimeout(pause);
  byId("sum").hidden = logics.value !== SUM;
  for (const box of boxes) mark(box, []);
  byId("reading").classList.add("stale");
  const { signal } = reading;
  const show = (read: Read): void => {
    if (signal.aborted) return;
    if (read.stated || question().formula === "") showRead(read);
    else pause = window.setTimeout(showRead, PAUSE_MS, read);
  };
  // A failure is told when the question is asked.
  latestRead(signal).then(show, () => undefined);
}

let queue: Promise<unknown> = Promise.resolve();

/** One text is read at a time, and one that has changed before its turn is passed over. */
function latestRead(signal: AbortSignal): Promise<Read> {
  const read = queue.then(() => {
    signal.throwIfAborted();
    return reader.call(undefined, "read", question());
  });
  queue = read.catch(() => undefined);
  return read;
}

function showRead({ stated, remarks, otherLogics = [] }: Read): void {
  clearTimeout(pause);
  for (const field of FIELDS.filter((each) => each !== "seconds")) {
    const control = controlOf(field);
    const own = remarks.filter((remark) => remark.field === field);
    const hasError = own.some(({ isError }) => isError);
    if (control instanceof HTMLTextAreaElement) mark(control, own);
    control.setAttribute("aria-invalid", `${hasError}`);
    const said = [
      own.map((remark) => remarkOf(control, remark)),
      hasError && offerOf(otherLogics, own[0].detail),
    ];
    // A live region is read out again whenever it is filled.
    const [place, fresh] = [byId(`${field}-remarks`), element("div", {}, said)];
    if (place.textContent !== fresh.textContent) fill(place, fresh);
  }
  if (logics.value === SUM) logics.removeAttribute("aria-invalid");
  fill(byId("reading"), stated && statementOf(stated, "read as", { grouped: true, most: 400 }));
  byId("reading").classList.remove("stale");
}

/** Of each family a logic in which the input has no error: one that the error names, or else the first. */
function offerOf(able: readonly string[], error: string): HTMLElement | false {
  const names = FAMILIES.flatMap(({ logics }) => {
    const own = logics.map(({ name }) => name).filter((name) => able.includes(name));
    return own.find((name) => error.split(/[ ,;]/).includes(name)) ?? own.slice(0, 1);
  });
  const choice = (logic: string): HTMLElement =>
    button({}, `Ask in ${logic}`, () => {
      setQuestion({ ...question(), logic });
      boxes[0].focus();
      form.requestSubmit();
    });
  return names.length > 0 && element("p", "row", names.map(choice));
}

/** Reads the question now. If it cannot be asked, says why and puts the cursor there. */
export async function accepted(asked: Question, signal: AbortSignal): Promise<Read | undefined> {
  const unchanged = reading.signal;
  const read = await reader.call(undefined, "read", asked);
  signal.throwIfAborted();
  const blank = { field: "formula", isError: true, detail: "type a formula first, such as p -> p" } as const;
  const error = read.remarks.find(({ isError }) => isError) ?? (read.stated ? undefined : blank);
  if (!unchanged.aborted) {
    showRead(error === blank ? { remarks: [blank] } : read);
    if (error && error.field !== "formula" && error.field !== "logic") openMore();
    if (error) goTo(controlOf(error.field), error);
  }
  return error ? undefined : read;
}

/** One stop for the Tab key; the arrows go from button to button. */
function addSymbols(): void {
  let target = boxes[0];
  for (const box of boxes)
    box.addEventListener("focus", () => {
      target = box;
    });
  const buttons = SYMBOLS.map(([symbol, name, typed], at) =>
    button(
      { "aria-label": name, title: `${name}: type ${typed}`, tabindex: at === 0 ? "0" : "-1" },
      symbol.trim(),
      () => {
        if (!target.checkVisibility()) target = boxes[0];
        const follows = /(^|\s)$/.test(target.value.slice(0, target.selectionStart));
        target.focus();
        // Unlike a change of the value, this can be undone.
        document.execCommand("insertText", false, follows ? symbol.trimStart() : symbol);
      },
    ),
  );
  const bar = fill(byId("symbols"), buttons);
  // A phone's keyboard closes if the box loses the focus.
  bar.addEventListener("mousedown", (event) => event.preventDefault());
  bar.addEventListener("keydown", (event) => {
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % buttons.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = buttons.at(to);
    for (const each of buttons) each.tabIndex = each === next ? 0 : -1;
    next?.focus();
  });
}

/** Gives the calculi's summaries, by name. */
export async function startForm(): Promise<ReadonlyMap<string, string>> {
  fill(
    logics,
    FAMILIES.map(({ title, logics }) =>
      element(
        "optgroup",
        { label: title },
        logics.map(({ name, summary }) => new Option(`${name}: ${summary}`, name)),
      ),
    ),
    new Option("A sum of logics, for several agents…", SUM),
  );
  addSymbols();
  form.addEventListener("input", changed);
  for (const box of boxes)
    box.addEventListener("keydown", (event) => {
      const asks = box === boxes[0] ? !event.shiftKey : event.ctrlKey || event.metaKey;
      if (event.key !== "Enter" || event.isComposing || !asks) return;
      event.preventDefault();
      form.requestSubmit();
    });
  const all = await reader.call(undefined, "calculi");
  for (const { name } of all) ensureOption(calculi, name, name);
  return new Map(all.map(({ name, summary }) => [name, summary]));
}
