/**
 * A tree in Gentzen's style, which folds at its rules. A bar spans the premises and the conclusion of its rule, and
 * subtrees stand as close as their outlines allow. CSS can do neither, so the lines are measured and placed here.
 */

import { counted } from "../../../show/amounts.js";
import { button, element, fill, lighting } from "../dom.js";
import { AT_A_PRESS, centre, fit, type Layout, MOST_SHOWN } from "./layout.js";

/** In em: the height of a row, the room between two subtrees, and that between a bar and its rule. */
const ROW = 1.9;
const GAP = 1.4;
const NEAR = 0.15;

/** One place of a step in the tree. A step that is cited twice has two. */
interface Inference {
  readonly step: number;
  readonly node: HTMLElement;
  readonly line: HTMLElement;
  readonly bar?: HTMLElement;
  readonly rule?: HTMLElement;
  /** Holds the premises, or the dots that stand for them. */
  readonly above: HTMLElement;
  /** Absent while it is folded. */
  premises?: Inference[];
}

/** By row from the conclusion up: how far a subtree reaches to each side of its conclusion's middle. */
type Outline = [left: number, right: number][];

export const tree: Layout = (steps, lineOf, box) => {
  const premisesOf = ({ step }: Inference): readonly number[] => steps[step].from ?? [];

  function inferenceOf(step: number): Inference {
    const { rule: name, discharges = [], from = [] } = steps[step];
    const [line, above] = [lineOf(step), element("div")];
    const label = [name, discharges.length > 0 && element("sup", "label", discharges.join(","))];
    const rule =
      from.length > 0
        ? button({ class: "rule" }, label, () => toggle(inference))
        : name === undefined
          ? undefined
          : element("span", "rule", label);
    const bar = rule && element("span", "bar");
    const inference: Inference = {
      step,
      node: element("div", {}, line, bar, rule, above),
      line,
      bar,
      rule,
      above,
    };
    if (from.length > 0) fold(inference);
    else inference.premises = [];
    if (rule && discharges.length > 0) lighting(rule, () => assumptionsIn(inference, discharges));
    return inference;
  }

  function assumptionsIn(inference: Inference, labels: readonly number[]): HTMLElement[] {
    const isDischarged = ({ step }: Inference): boolean =>
      steps[step].line.some(
        (piece) => typeof piece === "object" && "label" in piece && labels.includes(piece.label),
      );
    return shownFrom(inference)
      .filter(isDischarged)
      .map(({ line }) => line);
  }

  function fold(inference: Inference): void {
    const hidden = new Set(premisesOf(inference));
    for (const step of hidden) for (const next of steps[step].from ?? []) hidden.add(next);
    const dots = button({ class: "dots", tabindex: "-1" }, `⋮ ${counted(hidden.size, "step")}`, () =>
      toggle(inference),
    );
    inference.premises = undefined;
    inference.rule?.setAttribute("aria-expanded", "false");
    fill(inference.above, dots);
  }

  /** Level by level, until so many lines are shown. A large part that is shown already stays folded. */
  function unfold(start: Inference, most: number): void {
    const seen = new Set<number>();
    const queue = [start];
    for (const inference of queue) {
      const from = premisesOf(inference);
      const isSmall = from.every((step) => !steps[step].from?.length);
      if (
        from.length === 0 ||
        (!isSmall && (queue.length > most || (most < MOST_SHOWN && seen.has(inference.step))))
      )
        continue;
      seen.add(inference.step);
      inference.premises = from.map(inferenceOf);
      inference.rule?.setAttribute("aria-expanded", "true");
      fill(
        inference.above,
        inference.premises.map(({ node }) => node),
      );
      queue.push(...inference.premises);
    }
  }

  /** The rule stays where it is on the screen, as far as scrolling allows. */
  function toggle(inference: Inference): void {
    const before = inference.line.getBoundingClientRect();
    if (inference.premises) fold(inference);
    else unfold(inference, AT_A_PRESS);
    fit(drawing, box, arrange);
    const after = inference.line.getBoundingClientRect();
    box.scrollLeft += after.left - before.left;
    scrollBy({ top: after.top - before.top, behavior: "instant" });
    inference.rule?.focus({ preventScroll: true });
  }

  const root = inferenceOf(steps.length - 1);
  const drawing = element("div", "tree", root.node);
  const arrange = (): void => place(root, drawing);
  const refit = (): void => {
    fit(drawing, box, arrange);
    centre(root.line, box);
  };
  const show = (most: number): void => {
    fold(root);
    if (most > 0) unfold(root, most);
  };
  return { node: drawing, refit, show: premisesOf(root).length > 0 ? show : undefined };
};

/** Conclusions before their premises. */
function shownFrom(root: Inference): Inference[] {
  const all = [root];
  for (const { premises = [] } of all) all.push(...premises);
  return all;
}

function place(root: Inference, drawing: HTMLElement): void {
  const em = Number.parseFloat(getComputedStyle(drawing).fontSize);
  const all = shownFrom(root);
  const dotsOf = ({ premises, above }: Inference) =>
    premises ? undefined : (above.firstChild as HTMLElement);
  // All is measured before anything moves, or the browser would lay the page out for each line.
  const widths = new Map(
    all.flatMap((each) => [each.line, each.rule, dotsOf(each)].map((part) => [part, part?.offsetWidth ?? 0])),
  );
  const half = (part?: HTMLElement): number => (widths.get(part) as number) / 2;
  const outlines = new Map<Inference, Outline>();
  const offsets = new Map<Inference, number>();
  const bars = new Map<Inference, number>();
  for (const inference of all.toReversed()) {
    const { premises = [], line, rule } = inference;
    const dots = dotsOf(inference);
    const outline: Outline = dots ? [[-half(dots), half(dots)]] : [];
    const middles = premises.map((premise) => joinTo(outline, outlines.get(premise) as Outline, GAP * em));
    const last = premises.length - 1;
    const [start, end] =
      last < 0
        ? [-half(dots), half(dots)]
        : [-half(premises[0].line), middles[last] + half(premises[last].line)];
    const middle = (start + end) / 2;
    for (const [at, premise] of premises.entries()) offsets.set(premise, middles[at] - middle);
    const bar = Math.max(half(line), (end - start) / 2);
    bars.set(inference, bar);
    const own: Outline[number] = [-bar, bar + (rule ? NEAR * em + 2 * half(rule) : 0)];
    const rows = [own, ...outline.map(([left, right]): Outline[number] => [left - middle, right - middle])];
    // A rule's name stands between two rows.
    if (rule) rows[1] = [rows[1]?.[0] ?? own[0], Math.max(rows[1]?.[1] ?? 0, own[1])];
    outlines.set(inference, rows);
  }
  const whole = outlines.get(root) as Outline;
  const left = Math.min(...whole.map(([each]) => each));
  drawing.style.width = `${Math.max(...whole.map(([, right]) => right)) - left}px`;
  drawing.style.height = `${whole.length * ROW}em`;
  const put = (part: HTMLElement | undefined, x: number, row: number): void => {
    if (part)
      Object.assign(part.style, { left: `${x}px`, top: `${Math.round((whole.length - row) * ROW * em)}px` });
  };
  const spots = new Map([[root, [-left, 0]]]);
  for (const inference of all) {
    const { line, bar, rule, premises = [] } = inference;
    const [x, row] = spots.get(inference) as number[];
    const reach = bars.get(inference) as number;
    put(line, x - half(line), row + 0.5);
    put(bar, x - reach, row + 1);
    bar?.style.setProperty("width", `${2 * reach}px`);
    put(rule, x + reach + NEAR * em, row + 1);
    put(dotsOf(inference), x - half(dotsOf(inference)), row + 1.5);
    for (const premise of premises) spots.set(premise, [x + (offsets.get(premise) as number), row + 1]);
  }
}

/** Adds a subtree at the right of the outline, and gives where its middle comes to stand. */
function joinTo(outline: Outline, next: Outline, gap: number): number {
  const clear = next.slice(0, outline.length).map(([left], row) => outline[row][1] + gap - left);
  const shift = Math.max(0, ...clear);
  for (const [row, [left, right]] of next.entries())
    outline[row] = [outline[row]?.[0] ?? left + shift, right + shift];
  return shift;
}
