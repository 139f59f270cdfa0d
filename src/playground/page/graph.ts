/** Graphviz's picture of a model, on which worlds can be marked. */

import type { GraphvizJobs } from "../messages.js";
import { fill } from "./dom.js";
import { centre } from "./figures/layout.js";
import { Thread } from "./thread.js";
import { MARKS } from "./words.js";

export const graphviz = new Thread<GraphvizJobs>("graphviz");

const SVG = "http://www.w3.org/2000/svg";
/** Only shapes and text are taken into the page. */
const SHAPES = /^(svg|g|path|polygon|polyline|ellipse|text|tspan)$/;
const GEOMETRY =
  /^(viewBox|class|transform|d|points|c?[xy]|r[xy]|fill|stroke.*|text-anchor|font-.*|baseline-shift)$/;
/** The radius of a world's mark, in Graphviz's points. */
const BADGE = 7.5;

function shape(tag: string, attributes: Iterable<[string, string | number]>): SVGGraphicsElement {
  const made = document.createElementNS(SVG, tag) as SVGGraphicsElement;
  for (const [name, value] of attributes) made.setAttribute(name, `${value}`);
  return made;
}

export interface Graph {
  /** By world: the shape, which has the badge. */
  readonly worlds: ReadonlyMap<number, Element>;
  mark(truth: readonly boolean[]): void;
}

/** Puts the picture into the frame, which must be in the page. A broad one takes the whole width. */
export function showGraph(frame: HTMLElement, picture: string): Graph {
  const worlds = new Map<number, SVGGraphicsElement>();
  const copied = (source: Element): SVGGraphicsElement => {
    const kept = [...source.attributes].filter(({ name }) => GEOMETRY.test(name));
    const copy = shape(
      source.localName,
      kept.map(({ name, value }) => [name, value]),
    );
    for (const child of source.childNodes) {
      if (!(child instanceof Element)) copy.append(child instanceof Text ? child.data : "");
      else if (SHAPES.test(child.localName)) copy.append(copied(child));
      else if (copy.classList.contains("node") && /^w\d+$/.test(child.textContent))
        worlds.set(Number(child.textContent.slice(1)), copy);
    }
    return copy;
  };
  const svg = copied(
    new DOMParser().parseFromString(picture, "image/svg+xml").documentElement,
  ) as SVGSVGElement;
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", "The countermodel as a graph. The tables say the same.");
  // The page has its own background, and the caption as text that wraps.
  for (const part of svg.querySelectorAll(".graph > :not(g)")) part.remove();
  fill(frame, svg);
  const badges = new Map(
    [...worlds].map(([world, node]) => {
      const box = node.getBBox();
      const sign = shape("text", []);
      const badge = shape("g", [
        ["class", "badge"],
        ["transform", `translate(${box.x + 2} ${box.y + 2})`],
      ]);
      node.append(fill(badge, shape("circle", [["r", BADGE]]), sign));
      return [world, sign];
    }),
  );
  const { x, y, width, height } = svg.getBBox();
  svg.setAttribute("viewBox", `${x - BADGE} ${y - BADGE} ${width + 2 * BADGE} ${height + 2 * BADGE}`);
  svg.style.setProperty("--width", `${width + 2 * BADGE}px`);
  svg.style.setProperty("--ratio", `${(width + 2 * BADGE) / (height + 2 * BADGE)}`);
  if (frame.scrollWidth > frame.clientWidth) frame.closest(".model")?.classList.add("broad");
  centre(worlds.get(0) as Element, frame);
  const mark = (truth: readonly boolean[]): void => {
    for (const [world, node] of worlds) {
      node.setAttribute("data-holds", `${truth[world]}`);
      fill(badges.get(world) as Element, truth[world] ? MARKS.valid : MARKS.invalid);
    }
  };
  return { worlds, mark };
}
