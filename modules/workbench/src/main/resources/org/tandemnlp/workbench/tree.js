// The derivation, and the ties between its parts, the words and the meaning's text.
import { $, element } from "./dom.js";

/** A picture that would have to shrink more than this gives way to an outline. */
const SMALLEST_SCALE = 0.9;
const HINT = "Point at a word or a part to see why it is there. With the keyboard, use Tab and the arrow keys.";
const ORIGINS = {
  "learned rule": "A learned rule gives",
  "your rule": "Your rule gives",
  value: "The words themselves give",
  unsaid: "No word says it, and the model assumes",
  repeated: "It repeats another part:",
  example: "This very sentence was taught as",
};
let reading;
let parts = [];
let drawnAt = 0;
let lit;

function picture() {
  const svg = new DOMParser().parseFromString(reading.picture, "image/svg+xml").documentElement;
  return SMALLEST_SCALE * Number(svg.getAttribute("width")) <= drawnAt ? svg : null;
}

function outlineRow({ part, depth, label, unsaid, words }) {
  const said = words.flatMap((word) => [word.tag ? element("mark", "unexplained", word.text) : word.text, " "]);
  const row = element("li", unsaid ? "node unsaid" : "node", element("code", "", label), element("span", "sentence", ...said));
  row.dataset.part = part;
  row.style.setProperty("--depth", depth);
  return row;
}

export function draw(shown) {
  reading = shown;
  parts = reading.answer.parts;
  drawnAt = $("tree").clientWidth;
  const svg = picture();
  $("tree").replaceChildren(svg ?? element("ul", "outline", ...reading.outline.map(outlineRow)));
  $("key-line").hidden = !svg;
  $("key-indent").hidden = Boolean(svg);
  for (const node of $("tree").querySelectorAll(".node")) {
    if (svg) node.setAttribute("role", "img");
    node.setAttribute("tabindex", node.dataset.part === "0" ? 0 : -1);
  }
  $("meaning").replaceChildren(
    ...reading.byPart.map((stretch) => {
      const span = element("span", "", stretch.text);
      span.dataset.part = stretch.tag;
      return span;
    }),
  );
  lit = undefined;
  letGo();
}

function letGo() {
  $("why").classList.remove("pinned");
  light(-1);
}

const isUnder = (part, top) => part >= 0 && (parts[part].parent === top || isUnder(parts[part].parent, top));

function light(index) {
  if (index === lit) return;
  lit = index;
  for (const tied of $("result").querySelectorAll("[data-part]")) {
    const part = Number(tied.dataset.part);
    tied.classList.toggle("lit", index >= 0 && part === index);
    tied.classList.toggle("within", index >= 0 && isUnder(part, index));
  }
  $("why").replaceChildren(...(index < 0 ? [element("p", "note", HINT)] : explain(index)));
}

function explain(index) {
  const { rule, meaning, words } = parts[index];
  const origin = ORIGINS[rule.split(":")[0]] ?? rule;
  const label = reading.outline.find((line) => line.part === index)?.label ?? meaning;
  const links = [...new Set(words.split(" ").filter(Boolean))].flatMap((word) => [" ", ruleLink(word)]);
  const from = rule.includes("=>") && links.length ? [" for", ...links] : [];
  const reasons = reading.reasons[index];
  return [
    element("p", "", element("span", "muted", `${origin} `), element("code", "", label), element("span", "muted", ...from)),
    ...side("For", reasons.filter((reason) => reason.weight > 0)),
    ...side("Against", reasons.filter((reason) => reason.weight < 0)),
  ];
}

function side(title, reasons) {
  const texts = reasons.map((reason) => `${reason.text} (${Math.abs(reason.weight).toFixed(2)})`);
  return texts.length ? [element("p", "note", element("b", "", `${title}: `), texts.join("; "))] : [];
}

function ruleLink(word) {
  const link = element("a", "", word);
  link.href = `#rules/${encodeURIComponent(word)}`;
  link.title = `The rules for “${word}”`;
  return link;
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
  const rows = [...$("tree").querySelectorAll(".outline .node")].map(partOf);
  const inOutline = {
    ArrowUp: rows[rows.indexOf(part) - 1],
    ArrowDown: rows[rows.indexOf(part) + 1],
    ArrowLeft: parts[part].parent,
    ArrowRight: childrenOf(part)[0],
  };
  const inPicture = {
    ArrowUp: parts[part].parent,
    ArrowDown: childrenOf(part)[0],
    ArrowLeft: siblings[siblings.indexOf(part) - 1],
    ArrowRight: siblings[siblings.indexOf(part) + 1],
  };
  const targets = rows.length ? inOutline : inPicture;
  if (event.key in targets) {
    event.preventDefault();
    nodeOf(targets[event.key])?.focus();
  }
}

/** The part that was last clicked or tabbed to stays lit, so that its links can be reached. */
function choose({ target }) {
  $("tree").querySelectorAll(".node").forEach((node) => node.setAttribute("tabindex", node === target ? 0 : -1));
  light(partOf(target));
  // Only now does the rule stay on the screen. Under a moving pointer it would hide the next part.
  $("why").classList.add("pinned");
  if (target.matches(":focus-visible")) {
    target.style.scrollMarginBottom = `${$("why").offsetHeight + (target.matches("li") ? 12 : 80)}px`;
    target.scrollIntoView({ block: "nearest" });
  }
}

const chosen = () => ($("derivation").contains(document.activeElement) ? partOf($("tree").querySelector('[tabindex="0"]')) : -1);

for (const area of [$("tree"), $("meaning")]) {
  area.addEventListener("pointermove", (event) => partOf(event.target) >= 0 && light(partOf(event.target)));
  area.addEventListener("click", (event) => nodeOf(partOf(event.target))?.focus({ preventScroll: true }));
}
for (const area of [$("derivation"), $("meaning")]) area.addEventListener("pointerleave", () => light(chosen()));
$("tree").addEventListener("focusin", choose);
$("derivation").addEventListener("focusout", (event) => $("derivation").contains(event.relatedTarget) || letGo());
addEventListener("resize", () => reading && ![0, drawnAt].includes($("tree").clientWidth) && draw(reading));
$("tree").addEventListener("keydown", move);
