/** Drives the playground in Chromium, as its users do. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import type { BrowserContextOptions, Page } from "playwright-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOGICS } from "../../src/core/logics.js";
import { prove } from "../../src/index.js";
import { EXAMPLES } from "../../src/playground/page/examples.js";
import { BLANK, fragmentOf, questionBy, readLink } from "../../src/playground/page/link.js";
import { launch } from "../support/browser.js";
import { playground, save, scratch, stoup, until } from "../support/command.js";

const [server, browser] = await Promise.all([playground(), launch()]);
/** Errors in a page, breaches of its policy, and requests beyond its own site. */
const faults: string[] = [];

test.after.each(async () => {
  for (const context of browser.contexts()) await context.close();
  assert.equal(faults.splice(0), []);
});
test.after(async () => {
  server.child.kill();
  await browser.close();
});

async function open(
  fields: Record<string, string> = {},
  options: BrowserContextOptions = {},
  url = server.url,
) {
  const page = await (await browser.newContext(options)).newPage();
  const site = new URL(".", url).href;
  page.on("pageerror", (error) => faults.push(`${error}`));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.context().on("request", (request) => {
    if (!request.url().startsWith(site) && !request.url().startsWith("blob:")) faults.push(request.url());
  });
  await page.goto(url + (fields.formula ? fragmentOf({ ...BLANK, ...fields }) : ""));
  return page;
}

const texts = async (page: Page, selector: string) =>
  (await page.locator(selector).allTextContents()).map((text) => text.replace(/\s+/g, " "));
const shows = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();
const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).first().click();

/** Waits for this answer, and for all the work that follows it. */
async function answered(page: Page, status: string) {
  await shows(page, "#status", new RegExp(`^.?${status.replace(/[()+]/g, "\\$&")}$`));
  await page.locator("#stop:disabled").waitFor();
}

async function ask(page: Page, formula: string) {
  await page.getByLabel("Formula", { exact: true }).fill(formula);
  await page.keyboard.press("Enter");
}

async function download(page: Page, format: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, format)]);
  return readFileSync(await file.path(), "utf8");
}

const marks = (page: Page) =>
  page
    .locator("svg .node")
    .evaluateAll((nodes) =>
      nodes
        .map(
          (node) => `${node.querySelector("text")?.textContent}${node.querySelector(".badge")?.textContent}`,
        )
        .sort(),
    );

/** That so many pigeons do not fit one hole fewer. */
function pigeons(count: number): string {
  const all = [...Array(count).keys()];
  const holes = all.slice(1);
  const clashes = holes.flatMap((hole) =>
    all.flatMap((a) => all.slice(0, a).map((b) => `p${a}_${hole} & p${b}_${hole}`)),
  );
  return `${all.map((a) => `(${holes.map((hole) => `p${a}_${hole}`).join("|")})`).join("&")} -> ${clashes.join("|")}`;
}
const ENDLESS = { formula: pigeons(14), logic: "IPC", calculus: "histories", seconds: "Infinity" };

test("it shows how a formula is read, and proves it by a tree that folds", async () => {
  const page = await open();
  await page.getByLabel("Logic", { exact: true }).selectOption("IPC");
  await page.getByLabel("Formula", { exact: true }).fill("p & q | r -> ~s -> true");
  await shows(page, "#reading dd", "((p ∧ q) ∨ r) → (¬s → ⊤)");
  await ask(page, "p & q -> q");
  await answered(page, "Valid in IPC");
  await page.locator(".tree[style*=width]").waitFor();
  assert.equal(await texts(page, ".tree .line"), ["p ∧ q → q", "q", "[p ∧ q]1"]);
  assert.equal(await texts(page, ".tree .rule"), ["→I1", "∧E₂"]);
  const tops = await page
    .locator(".tree .line")
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
  assert.ok(tops[0] > tops[1] && tops[1] > tops[2]);
  await press(page, /^→I/);
  assert.equal(await texts(page, ".tree :is(.line, .dots)"), ["p ∧ q → q", "⋮ 2 steps"]);
  await press(page, "Unfold all");
  assert.is(await page.locator(".tree .line").count(), 3);
  await press(page, "Lines");
  assert.equal(await texts(page, ".numbered .line"), ["p ∧ q", "q", "p ∧ q → q"]);
});

test("a rule lights the assumption that it discharges, be that true or valid", async () => {
  const page = await open({ formula: "[]p -> [][]p", logic: "IS4" });
  await page.locator(".tree[style*=width]").waitFor();
  await page.locator(".tree .rule", { hasText: "→I" }).hover();
  assert.match((await texts(page, ".tree .lit")).join(), /^\[□p\]\d$/);
  await page.locator(".tree .rule", { hasText: "□E" }).hover();
  assert.match((await texts(page, ".tree .lit")).join(), /^\[p valid\]\d$/);
});

test("no two parts of a large tree overlap", async () => {
  const page = await open({ formula: "p & (q | r) <-> p & q | p & r", logic: "IPC" });
  await press(page, "Tree");
  await page.locator(".tree[style*=width]").waitFor();
  await press(page, "Unfold all");
  const boxes = await page
    .locator(".tree :is(.line, .rule)")
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  assert.ok(boxes.length > 40);
  for (const [at, a] of boxes.entries())
    for (const b of boxes.slice(at + 1))
      assert.ok(
        a.right <= b.left + 1 || b.right <= a.left + 1 || a.bottom <= b.top + 1 || b.bottom <= a.top + 1,
      );
});

test("a tableau branches, closes and folds, and says which premises it uses", async () => {
  const page = await open({ formula: "[]q", logic: "K", premises: "[](p -> q)\n\nr\n[]p" });
  await answered(page, "Valid in K");
  assert.equal(await texts(page, "#evidence .statement dd"), [
    "□(p → q) used",
    "r not used",
    "□p used",
    "□q",
  ]);
  assert.ok((await texts(page, ".tableau .line")).includes("w0 sees w1"));
  await page.locator(".fork[aria-expanded=true]").waitFor();
  assert.is(await page.locator(".tableau .branches .closed").count(), 2);
  await press(page, /^2 branches/);
  assert.is(await page.locator(".tableau .closed").count(), 0);
});

test("a premise or an axiom may have a name in front", async () => {
  const page = await open({
    formula: "r",
    logic: "IPC",
    premises: "fact: p\np -> q",
    axioms: "rule: q -> r",
  });
  await answered(page, "Valid in IPC");
  assert.equal(await texts(page, "#evidence .statement dt"), [
    "axiom rule",
    "premise fact",
    "premise 2",
    "conclusion",
  ]);
  assert.equal(await texts(page, ".term"), ["rule (f fact)"]);
  await page.locator("#axioms").fill("r\nrule: q & )");
  await shows(page, "#axioms-remarks", /^Error at line 2, column 11: expected/);
});

test("it refutes by a graph, in which a subformula marks the worlds where it holds", async () => {
  const page = await open({ formula: "p | ~p", logic: "IPC" });
  await answered(page, "Invalid in IPC");
  assert.equal(await marks(page), ["w0✗", "w1✓"]);
  await page.getByRole("radio", { name: "¬p", exact: true }).click();
  assert.equal(await marks(page), ["w0✗", "w1✗"]);
  await press(page, /^p holds at w1/);
  assert.equal(await marks(page), ["w0✗", "w1✓"]);
  assert.equal(await texts(page, ".picked"), ["p ✓ holds at w1; ✗ fails at w0"]);
  assert.equal(await texts(page, "[aria-label='The worlds'] td"), ["none", "w0, w1", "p", "w1"]);
});

test("a long proof is outlined in short lines, and a long trace starts without its depths", async () => {
  const atoms = Array.from({ length: 500 }, (_, at) => `p${at}`);
  const page = await open({ formula: `${atoms.join(" -> ")} -> p0`, logic: "IPC" });
  await shows(page, "#evidence h3", "An outline");
  assert.equal(
    (await texts(page, ".list .line")).filter((line) => line.length > 200 || !line.includes("…")),
    [],
  );
  await page.locator("#logics").selectOption("K");
  await ask(page, "<>p & <>q & <>r -> <>(p & q) | <>(q & r) | <>(p & r)");
  await answered(page, "Invalid in K");
  const [shown, all] = [page.locator(".finding:visible"), await page.locator(".finding").count()];
  assert.ok((await shown.count()) < all);
  await press(page, /^All \d+ reasons/);
  assert.is(await shown.count(), all);
});

test("errors and warnings are marked at their place, in every field", async () => {
  const page = await open();
  const caret = () =>
    page.evaluate(
      () => `${document.activeElement?.id} ${(document.activeElement as HTMLTextAreaElement).selectionStart}`,
    );
  await page.keyboard.press("Enter");
  await shows(page, "#formula-remarks", "type a formula first");
  await ask(page, "𝑝 &\n -> q");
  await shows(page, "#formula-remarks", /^Error at line 2, column 2: expected a formula, found "->"/);
  assert.equal([await texts(page, "mark.error"), await caret()], [["->"], "formula 6"]);
  await page.getByText("Premises, axioms").click();
  await page.locator("#premises").fill("p\n\nq | Lq");
  await page.locator("#axioms").fill("r\n(r & ) s");
  await ask(page, "p");
  await shows(page, "#axioms-remarks", /^Error at line 2, column 6: /);
  assert.equal([await texts(page, "mark.error"), await caret()], [[")"], "axioms 7"]);
  await shows(page, "#premises-remarks", /^Warning at line 3, column 5: "Lq" is read as an atom/);
  await page.locator("#axioms").fill("");
  await shows(page, "#reading", "premise 2");
  assert.equal([await texts(page, "mark"), await texts(page, "#status")], [["Lq"], [""]]);

  await page.locator("#logics").selectOption("");
  await page.getByLabel("Sum of logics").fill("S5(a) + LTL");
  await shows(page, "#logic-remarks", "LTL is linear temporal logic");
  await page.locator("#logics").selectOption("IPC");
  await ask(page, "[]q -> []q");
  await shows(page, "#formula-remarks", "IPC has no []");
  await press(page, "Ask in S4");
  await answered(page, "Valid in S4");
  await page.locator("#calculus").selectOption("focused");
  await shows(page, "#calculus-remarks", "focused does not take this problem in S4");
});

test("Stop ends the search's worker, typing goes on beside it, and the next question works", async () => {
  const page = await open(ENDLESS);
  await shows(page, "#status", "Searching");
  await until(() => page.workers().length === 2, "the search began");
  await page.locator("#formula").fill("q -> q");
  await shows(page, "#reading dd", /^q\s→ q$/);
  await press(page, "Stop");
  await answered(page, "Stopped before there was an answer");
  await until(() => page.workers().length === 1, "the search ended");
  await ask(page, ENDLESS.formula);
  await shows(page, "#status", "Searching");
  await ask(page, "q -> q");
  await answered(page, "Valid in IPC");
});

test("a long formula stays legible, and Stop stays on the screen", async () => {
  const page = await open(ENDLESS, { viewport: { width: 360, height: 480 } });
  await shows(page, "#status", "Searching");
  await page.locator("#reading .group").first().waitFor();
  const shades = await page
    .locator("#reading .group")
    .evaluateAll((all) => [...new Set(all.map((each) => getComputedStyle(each).backgroundColor))]);
  assert.is(shades.length, 3);
  for (const shade of shades) assert.match(shade, /^color\(srgb( 0\.[89]\d*){3}\)$/);
  for (const top of [0, 10_000]) {
    await page.evaluate((y) => scrollTo(0, y), top);
    await page.waitForFunction(() => {
      const { top, bottom } = (document.getElementById("stop") as HTMLElement).getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    });
  }
  await press(page, "Stop");
  await answered(page, "Stopped before there was an answer");
});

test("a limit is told in the page's terms, with a way on", async () => {
  const page = await open({ ...ENDLESS, seconds: "0.05" });
  await shows(page, "#evidence", "The time ran out");
  assert.not.match(await page.locator("#answer").innerText(), /--\w/);
  await press(page, "Search with no time limit");
  await shows(page, "#status", "Searching");
  await page.keyboard.press("Escape");
  await answered(page, "Stopped before there was an answer");
  await page.selectOption("#seconds", "0.05");
  await press(page, "Prove or refute");
  await press(page, "Use the default calculus");
  assert.is(await page.inputValue("#calculus"), "");
});

test("a link restores the whole problem, and Back the one before", async () => {
  const fields = {
    formula: "[a]p & 'x + #y%' -> [b]q",
    logic: "S5(a) + subsuming(b,a)",
    calculus: "tableau",
    premises: "r\nφ",
    axioms: "p -> q",
    seconds: "5",
  };
  const first = await open({}, { permissions: ["clipboard-read", "clipboard-write"] });
  await first.getByText("Premises, axioms").click();
  await first.locator("#logics").selectOption("");
  for (const [id, value] of Object.entries(fields))
    await (/calculus|seconds/.test(id) ? first.selectOption(`#${id}`, value) : first.fill(`#${id}`, value));
  await press(first, "Prove or refute");
  await press(first, "Copy link to this answer");
  await shows(first, ".closing", "The link is copied");
  const link = await first.evaluate(() => navigator.clipboard.readText());
  assert.is(link, first.url());
  const page = await open({}, {}, link);
  await answered(page, `Valid in ${fields.logic}`);
  await ask(page, "s");
  await answered(page, `Invalid in ${fields.logic}`);
  await page.goBack();
  await answered(page, `Valid in ${fields.logic}`);
  for (const [id, value] of Object.entries(fields)) assert.is(await page.inputValue(`#${id}`), value);
});

test("a change of any field marks the answer as out of date, and its link says what it restores", async () => {
  const page = await open({ formula: "[]p->p" }, { permissions: ["clipboard-read", "clipboard-write"] });
  await answered(page, "Invalid in K");
  const state = async () => [
    (await page.innerText("#outdated")).slice(0, 11),
    await page.locator("#answer").evaluate((each) => getComputedStyle(each).filter),
  ];
  await page.getByText("Premises, axioms").click();
  const changes = { logics: "S4", calculus: "path", seconds: "5", formula: "q", premises: "p", axioms: "p" };
  for (const [id, value] of Object.entries(changes)) {
    const set = (to: string) =>
      /logics|calculus|seconds/.test(id) ? page.selectOption(`#${id}`, to) : page.fill(`#${id}`, to);
    const before = await page.inputValue(`#${id}`);
    await set(value);
    assert.equal(await state(), ["Out of date", "grayscale(1)"], id);
    await set(before);
    assert.equal(await state(), ["", "none"], id);
  }
  await page.fill("#formula", "q");
  await press(page, "Copy link to this answer");
  await shows(page, ".closing", "It restores []p->p in K.");
  await press(page, "go back to the earlier one");
  assert.is(await page.inputValue("#formula"), "[]p->p");
  await answered(page, "Invalid in K");
  await page.selectOption("#logics", "S4");
  await press(page, "Ask the new one");
  await answered(page, "Valid in S4");
  assert.equal(await state(), ["", "none"]);
});

test("a link is read as its writer meant, or else says what is in doubt", async () => {
  const read = (link: string) => readLink(new URL(link, server.url));
  for (const [link, fields] of [
    ["#logic=K&formula=p&q->p", { formula: "p&q->p" }],
    ["#formula=[a,b]+p -> <a>+p&logic=S5(a)+K(b)", { formula: "[a,b]+p -> <a>+p", logic: "S5(a)+K(b)" }],
    ["#formula=p&logic=>q&r==>□p&&axioms", { formula: "p&logic=>q&r==>□p&&axioms" }],
    ["#premises=p&q&premises=r&formula=p%26q", { formula: "p&q", premises: "p&q\nr" }],
  ] as const)
    assert.equal(read(link), { linked: { ...BLANK, ...fields }, doubts: [] }, link);
  for (const [link, doubt] of [
    ["#p->p", "“p->p” is in no field"],
    ["#Logic=S4&formula=p", "“Logic=S4” is in no field"],
    ["#formula=q&premise=q", "“premise” is no field"],
    ["#formula=p&formula=q", "“q” is left out"],
    ["#formula=p&seconds=soon", "“soon” is no time limit"],
    ["#formula=p%E2%86", "“%E2%86” encodes no character"],
    ["#formula=%5Ba%5D+p", "Each + in the formula is read as a plus"],
    ["?logic=S4#formula=p", "What follows the ? is left out"],
  ])
    assert.match(read(link).doubts.join(), doubt, link);
  const signs = fc.constantFrom(..."&+%=#> \n□𝑝", "&logic=", "%20", "%5D");
  const text = fc.oneof(fc.string({ unit: signs }), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(fc.infiniteStream(text), (all) => {
      const linked = questionBy((field) => (field === "seconds" ? "5" : all.next().value));
      assert.equal(read(fragmentOf(linked)), { linked, doubts: [] });
    }),
    { seed: 1, numRuns: 2000 },
  );

  const page = await open({}, {}, `${server.url}#logic=K&formula=[a,b]+p&q->[a][b]p`);
  await answered(page, "Valid in K");
  await page.goto(`${server.url}#Logic=S4&formula=[]p->p`);
  await shows(page, "#link-remarks", "“Logic=S4” is in no field");
  assert.equal(await texts(page, "#status"), [""]);
  await press(page, "Prove or refute");
  await answered(page, "Invalid in K");
  assert.equal([await texts(page, "#link-remarks"), read(page.url()).doubts], [[""], []]);
});

test("a name that looks like markup stays text in the page, the SVG and the LaTeX", async () => {
  const name = "<img src=x onerror=alert(1)>";
  const page = await open({ formula: `'${name}' -> ['${name}']'${name}'`, logic: "K" });
  await answered(page, "Invalid in K");
  for (const place of ["#reading", ".trace", ".truth", "svg .node", "svg .edge", "[aria-label='The worlds']"])
    assert.match((await texts(page, place)).join(), name, place);
  const inSvg = await page.evaluate(
    (svg) => {
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [
        picture.querySelectorAll("img, parsererror").length,
        picture.querySelector(".edge text")?.textContent?.trim(),
      ];
    },
    await download(page, "SVG"),
  );
  assert.equal(inSvg, [0, name]);
  const latex = await download(page, "LaTeX");
  assert.match(latex, "onerror");
  assert.not.match(latex, "<img");
  await page.getByText("The calculi side by side").click();
  await page.locator("#logics").selectOption("");
  await page.fill("#logic", `S4('${name}')`);
  await ask(page, `['${name}']p -> ['${name}']['${name}']p`);
  await answered(page, `Valid in S4('${name}')`);
  assert.match((await texts(page, "#evidence .tableau")).join(), name);
  await ask(page, `p '${name}'`);
  await shows(page, "#formula-remarks", "Error");
  assert.is(await page.locator("img").count(), 0);
});

test("every logic has its answer, the weakest are marked, and one can be chosen", async () => {
  const formula = "<>[]p -> []<>p";
  const page = await open({ formula, logic: "S4" });
  await answered(page, "Invalid in S4");
  const chips = await texts(page, ".chip");
  assert.is(chips.length, LOGICS.length);
  for (const { name, system } of LOGICS) {
    const words = system?.hasBox ? prove(formula, name).status : "lacks";
    assert.ok(
      chips.some((chip) => chip.slice(1).startsWith(`${name} ${words}`)),
      name,
    );
  }
  assert.equal(await texts(page, "#weakest"), [
    "Of the listed logics, the weakest in which it is valid are KB, K5 and S4.2.",
  ]);
  assert.is(await page.locator(".chip.weakest").count(), 3);
  await press(page, /^PLL lacks/);
  await shows(page, "#logic-hint", "PLL has no []");
  await press(page, /^S4\.2 valid/);
  await answered(page, "Valid in S4.2");
  await ask(page, "[]p -> p");
  await shows(page, "#weakest", "is CT. Among the classical ones, the weakest is KT.");
});

test("the calculi stand side by side, each with its steps, its time and its own derivation", async () => {
  const page = await open();
  for (const [formula, logic, count] of [
    ["[](p -> q) -> <>p -> <>q", "IS4", 7],
    ["[](p -> q) -> <>p -> <>q", "S4", 3],
  ] as const) {
    await page.locator("#logics").selectOption(logic);
    await ask(page, formula);
    await answered(page, `Valid in ${logic}`);
    if (logic === "IS4") await page.getByText("The calculi side by side").click();
    await page
      .locator(".card:visible")
      .nth(count - 1)
      .waitFor();
    const rows = await page.locator("#calculi tbody tr").allInnerTexts();
    assert.is(rows.length, count);
    for (const [calculus, answer, steps, time] of rows.map((row) => row.split("\t"))) {
      assert.equal(
        [answer, steps],
        ["✓ valid", `${prove(formula, logic, { calculus }).stats.steps}`],
        calculus,
      );
      assert.match(time, /\d m?s$/);
    }
    assert.is(await page.locator(".card:has(.figure .line)").count(), count);
  }
  assert.is(await page.locator(".card .matrix").count(), 1);
});

test("a calculus's derivation comes with the rules and nodes that it cites, and a key to its own signs", async () => {
  const page = await open({ formula: "[](p -> q) -> <>p -> <>q", logic: "IS4" });
  const within = async (name: string, selector: string) => {
    const card = `.card:has(h3:text-is("${name}"))`;
    await page.locator(`${card} ${selector}`).first().waitFor();
    return texts(page, `${card} ${selector}`);
  };
  await page.getByText("The calculi side by side").click();
  assert.equal(await within("bidirectional", ".derived:nth-child(even) > *"), [
    ...["Δ, p → q; Γ ⊢ p", "(2) init", "Δ, p → q; Γ ⊢ q"],
    ...["Δ; p ⊢ ◇C", "(4) ◇L", "Δ; Γ, ◇p ⊢ ◇C"],
  ]);
  assert.equal(await within("natural", ".derived:last-child > *"), ["", "(4)", "Δ; Γ, ◇p ⊢ ◇p ↓"]);
  assert.equal(await within("focused", "dt"), ["⊢", "Δ; Γ", "·", "▷ A", "ch₁ ch₂", "init", "L R"]);
  assert.equal(await within("inverse", "dt"), ["↦", "Δ; Γ", "·", "▷ A", "▷¹ ▷²", "ch₁ ch₂", "init", "L R"]);
  await page.selectOption("#logics", "S5");
  await ask(page, "<>[]'p, ⊩ q' -> []'p, ⊩ q'");
  assert.equal(await within("tableau", ".derived:last-child > * > span"), [
    "w ⊩ □'p, ⊩ q'",
    "w sees v",
    "v ⊩ 'p, ⊩ q'",
  ]);
  await ask(page, "<>[]p -> []p");
  await answered(page, "Valid in S5");
  assert.equal(
    (await within("path", ".line")).filter((line) => line.includes(" is ")),
    ["a1 is false: ◇□p → □p", "a3 is true: □p", "a4 is true: p", "a6 is false: p"],
  );
});

test("the downloads are the command's files, and a format that does not apply says why", async () => {
  const page = await open({ formula: "<>q", logic: "IS4", premises: "<>p", axioms: "p -> q" });
  await answered(page, "Valid in IS4");
  const command = (...flags: string[]) =>
    stoup(["prove", "<>q", "-l", "IS4", "--premise", "<>p", "--axiom", "p -> q", "-f", ...flags]).stdout;
  const json = await download(page, "JSON");
  assert.is(stoup(["check", save("answer.json", json)]).status, 0);
  assert.equal({ ...JSON.parse(json), stats: 0 }, { ...JSON.parse(command("json")), stats: 0 });
  assert.is(await download(page, "Coq"), command("coq"));
  assert.is(await download(page, "LaTeX"), command("latex", "--standalone"));
  await press(page, "SVG");
  await shows(page, ".closing", "SVG is for the graph of a countermodel");
  await press(page, /^S4 valid/);
  await answered(page, "Valid in S4");
  await press(page, "Coq");
  await shows(page, ".closing", "The export to Coq is for IPC, IS4 and PLL.");
  await ask(page, "[]r");
  await answered(page, "Invalid in S4");
  assert.is(stoup(["check", save("model.json", await download(page, "JSON"))]).status, 0);
  await press(page, "Coq");
  await shows(page, ".closing", "Coq is for proofs");
});

test("it works by the keyboard alone", async () => {
  const page = await open();
  const keys = async (...all: string[]) => {
    for (const key of all) await page.keyboard.press(key);
  };
  /** Every stop on the way has a name and shows its focus. */
  const tabTo = async (selector: string) => {
    for (let stops = 0; stops < 100; stops++) {
      await keys("Tab");
      const focused = page.locator(":focus");
      assert.match(await focused.ariaSnapshot(), /^- '?(\w+ "|text|heading)/);
      assert.is(await focused.evaluate((each) => getComputedStyle(each).outlineStyle), "solid");
      if (await focused.evaluate((each, wanted) => each.matches(wanted), selector)) return;
    }
    assert.unreachable(selector);
  };
  await keys(
    "Tab",
    "End",
    "Home",
    ...Array(5).fill("ArrowRight"),
    "Enter",
    "p",
    "Tab",
    "ArrowLeft",
    "ArrowLeft",
    "Space",
    "p",
  );
  assert.is(await page.inputValue("#formula"), "□p → p");
  await keys("Enter");
  await answered(page, "Invalid in K");
  await tabTo("[type=radio]");
  await keys("ArrowDown");
  assert.equal(await marks(page), ["w0✓"]);
  await tabTo(".chip[title^='KT,']");
  await keys("Enter");
  await answered(page, "Valid in KT");
  assert.is(await page.locator("#status:focus").count(), 1);
  await tabTo("#examples summary");
  await keys("Enter", "Tab", "Enter");
  await answered(page, "Valid in IPC");
  await tabTo("button.rule");
  await keys("Enter");
  assert.is(await page.locator(":focus").getAttribute("aria-expanded"), "false");
});

test("each example is answered and drawn at a phone's width, and the page never scrolls sideways", async () => {
  const page = await open({}, { viewport: { width: 360, height: 640 }, colorScheme: "dark" });
  const fits = async (what: string) =>
    assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360, what);
  const unclipped = (selector: string) =>
    page.waitForFunction(
      (wanted) => [...document.querySelectorAll(wanted)].every((box) => box.scrollWidth <= box.clientWidth),
      selector,
    );
  await page.getByText("How to write formulas").click();
  await fits("the start");
  for (const [at, [title, logic, formula, more]] of Object.values(EXAMPLES).flat().entries()) {
    if (at > 0) await page.locator("#examples summary").click();
    await page.getByRole("link", { name: title }).first().click();
    const { status } = prove(formula, logic, {
      premises: more?.premises?.split("\n"),
      axioms: more?.axioms?.split("\n"),
    });
    await page.locator("#examples:not([open])").waitFor();
    await answered(page, `${status === "valid" ? "Valid" : "Invalid"} in ${logic}`);
    await page
      .locator(status === "valid" ? "#evidence .figure" : "svg .badge")
      .first()
      .waitFor();
    await fits(title);
    await unclipped("#evidence .figure");
  }
  await page.getByText("The calculi side by side").click();
  await ask(page, "[](p -> q) -> []p -> []q");
  await answered(page, "Valid in K");
  await unclipped("#evidence .figure, #calculi .scroller");
  assert.equal(
    (await texts(page, "#evidence .numbered:has(.scope)")).map((row) => row.replace(/T→.*/, "")),
    ["10.false at w1: p", "×8, 10", "11.true at w1: q", "×7, 11"],
  );
  await press(page, "Tree");
  await page.locator("#evidence .wide .tableau").waitFor();
  const long = "x".repeat(70);
  await ask(page, `<>${long} & <>q & <>r -> <>(q & r) | [][]${long}`);
  await answered(page, "Invalid in K");
  await fits("a wide model");
  await ask(page, `${long} & (q | r) <-> ${long} & q | ${long} & r`);
  await answered(page, "Valid in K");
  await page.locator("#evidence .wide").waitFor();
  await fits("a wide proof");
});

test("the static site works from the disk in any folder, and loads Graphviz only to draw", async () => {
  assert.is(stoup(["playground", "--out", "some where/deep"]).status, 0);
  const url = pathToFileURL(join(scratch, "some where/deep/index.html")).href;
  const page = await open({ formula: "p -> p", logic: "IPC" }, {}, url);
  await answered(page, "Valid in IPC");
  assert.is(await page.locator("script[src*=graphviz]").count(), 0);
  await ask(page, "~~p -> p");
  await answered(page, "Invalid in IPC");
  assert.equal(await marks(page), ["w0✗", "w1✓"]);
});

test.run();
