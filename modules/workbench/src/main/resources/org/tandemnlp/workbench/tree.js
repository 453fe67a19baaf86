// The derivation, and the ties between its parts, the words and the meaning's text.
import { $, element } from "./dom.js";

const SMALLEST_SCALE = 0.72;
const HINT = "Point at a word or a part to see its rule. With the keyboard, use Tab and the arrow keys.";
let parts = [];

export function draw(reading) {
  parts = reading.answer.parts;
  const svg = new DOMParser().parseFromString(reading.picture, "image/svg+xml").documentElement;
  const width = Number(svg.getAttribute("width"));
  $("tree").replaceChildren(svg);
  svg.style.maxWidth = "100%";
  svg.style.minWidth = `${SMALLEST_SCALE * width}px`;
  for (const node of svg.querySelectorAll(".node")) {
    node.setAttribute("role", "img");
    node.setAttribute("tabindex", node.dataset.part === "0" ? 0 : -1);
  }
  $("meaning").replaceChildren(
    ...reading.byPart.map((stretch) => {
      const span = element("span", "", stretch.text);
      span.dataset.part = stretch.tag;
      return span;
    }),
  );
  light(-1);
}

const isUnder = (part, top) => part >= 0 && (parts[part].parent === top || isUnder(parts[part].parent, top));

function light(index) {
  for (const tied of $("result").querySelectorAll("[data-part]")) {
    const part = Number(tied.dataset.part);
    tied.classList.toggle("lit", index >= 0 && part === index);
    tied.classList.toggle("within", index >= 0 && isUnder(part, index));
  }
  $("why").replaceChildren(...(index < 0 ? [element("p", "note", HINT)] : explain(parts[index])));
}

function explain(part) {
  const [, origin, rule] = part.rule.match(/^([^:]*)(?:: (.*))?$/s);
  const evidence = part.evidence.map((line) => {
    const space = line.indexOf(" ");
    return element("li", "", element("b", "", line.slice(0, space)), line.slice(space));
  });
  return [
    element("p", "", element("span", "note", origin), element("code", "", rule ?? part.meaning)),
    element("ul", "note", ...evidence),
  ];
}

const partOf = (target) => Number(target?.closest("[data-part]")?.dataset.part ?? -1);
const nodeOf = (part) => $("tree").querySelector(`.node[data-part="${part}"]`);

function childrenOf(parent) {
  const nodes = [...$("tree").querySelectorAll(".node")];
  return nodes.map(partOf).filter((part) => parts[part].parent === parent);
}

function move(event) {
  const part = partOf(event.target);
  if (part < 0) return;
  const siblings = childrenOf(parts[part].parent);
  const targets = {
    ArrowUp: parts[part].parent,
    ArrowDown: childrenOf(part)[0],
    ArrowLeft: siblings[siblings.indexOf(part) - 1],
    ArrowRight: siblings[siblings.indexOf(part) + 1],
  };
  if (event.key in targets) {
    event.preventDefault();
    const next = nodeOf(targets[event.key]);
    if (next) {
      event.target.setAttribute("tabindex", -1);
      next.setAttribute("tabindex", 0);
      next.focus();
    }
  }
}

for (const side of [$("tree"), $("meaning")]) {
  // With the pointer on nothing, the part that was last clicked or tabbed to stays lit.
  const point = (part) => light(part >= 0 ? part : partOf(document.activeElement));
  side.addEventListener("pointerover", (event) => point(partOf(event.target)));
  side.addEventListener("pointerleave", () => point(-1));
  side.addEventListener("click", (event) => nodeOf(partOf(event.target))?.focus({ preventScroll: true }));
}
$("tree").addEventListener("focusin", (event) => light(partOf(event.target)));
$("tree").addEventListener("focusout", () => light(-1));
$("tree").addEventListener("keydown", move);
