/** Makes elements. A string among the children becomes a text node, so nothing that a user wrote is ever markup. */

export type Child = Node | string | false | undefined | readonly Child[];

type Attributes = Readonly<Record<string, string | boolean | undefined>>;

function nodesOf(child: Child): (Node | string)[] {
  return Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child as Node | string] : [];
}

/** Replaces what the parent holds. */
export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  parent.replaceChildren();
  for (const node of nodesOf(children)) parent.append(node);
  return parent;
}

/** A string in place of the attributes is the class. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes | string = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(
    typeof attributes === "string" ? { class: attributes } : attributes,
  ))
    if (value) made.setAttribute(name, value === true ? "" : value);
  return fill(made, children);
}

export function button(attributes: Attributes, label: Child, press: () => void): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", press);
  return made;
}

export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
  document.getElementById(id) as Found;

/** What is too wide scrolls in here, by the keyboard too, and leaves the page as wide as it is. */
export const scroller = (label: string, ...children: Child[]): HTMLElement =>
  element("div", { class: "scroller", role: "group", "aria-label": label, tabindex: "0" }, children);

/** For a screen reader only. */
export const unseen = (text: string): HTMLElement => element("span", "unseen", text);

export function tableOf(titles: readonly Child[], rows: readonly HTMLTableRowElement[]): HTMLTableElement {
  const head = titles.map((title) => element("th", { scope: "col" }, title));
  return element("table", {}, element("thead", {}, element("tr", {}, head)), element("tbody", {}, rows));
}

/** Its first cell is its title. */
export const rowOf = (title: Child, cells: readonly Child[]): HTMLTableRowElement =>
  element(
    "tr",
    {},
    element("th", { scope: "row" }, title),
    cells.map((cell) => element("td", {}, cell)),
  );

export const separated = (items: readonly Child[], separator: string = ", "): Child =>
  items.map((item, at) => [at > 0 && separator, item]);

/** While the pointer or the focus is on the source, the targets are lit. */
export function lighting(source: HTMLElement, targets: () => readonly (Element | undefined)[]): void {
  for (const type of ["pointerenter", "pointerleave", "focusin", "focusout"])
    source.addEventListener(type, () => {
      for (const target of targets()) target?.classList.toggle("lit", /enter|in$/.test(type));
    });
}
