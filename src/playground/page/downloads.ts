/** The link to an answer, and its files. A format that does not apply can still be pressed, and says why. */

import type { Answer, Format } from "../messages.js";
import { button, type Child, element, fill } from "./dom.js";
import { graphviz } from "./graph.js";
import { fragmentOf } from "./link.js";
import type { Run } from "./run.js";
import { titleOf } from "./words.js";

const FILES: Record<Format, [name: string, type: string, use: string]> = {
  JSON: ["answer.json", "application/json", "the answer with its evidence, which stoup check accepts"],
  LaTeX: ["answer.tex", "application/x-tex", "a whole document"],
  SVG: ["countermodel.svg", "image/svg+xml", "the graph"],
  Coq: ["answer.v", "text/plain", "the proof, for coqc to check"],
};
/** How long the browser has to read a file. */
const KEPT_MS = 60_000;

export function downloadsOf({ question, solver, work }: Run, { graph = "", misfits }: Answer): Child {
  const said = element("p", { class: "aside", role: "status" });
  const say = (...words: Child[]): void => void fill(said, words);
  const download = (format: Format): HTMLElement => {
    const [name, type, use] = FILES[format];
    const misfit = misfits[format];
    const save = async (signal: AbortSignal): Promise<void> => {
      const text = await (format === "SVG"
        ? graphviz.call(signal, "drawn", graph)
        : solver.call(signal, "written", question, format));
      const href = URL.createObjectURL(new Blob([text.trimEnd(), "\n"], { type }));
      element("a", { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
      say(`${name} has ${use}.`);
    };
    return button({ class: misfit && "misfit", title: misfit ?? `Download ${use}` }, format, () =>
      misfit ? say(misfit) : work(save, say),
    );
  };
  const copy = async (): Promise<void> => {
    const { href } = new URL(location.pathname + fragmentOf(question), location.href);
    try {
      await navigator.clipboard.writeText(href);
      say(`The link is copied. It restores ${titleOf(question)}.`);
    } catch {
      const field = element("input", { readonly: true, value: href });
      say(element("label", {}, `Copy this link to ${titleOf(question)}: `, field));
      field.select();
    }
  };
  return [
    element(
      "div",
      "row",
      button({}, "Copy link to this answer", copy),
      element(
        "div",
        { class: "row", role: "group", "aria-label": "Download" },
        element("span", { class: "aside", "aria-hidden": "true" }, "Download"),
        (Object.keys(FILES) as Format[]).map(download),
      ),
    ),
    said,
  ];
}
