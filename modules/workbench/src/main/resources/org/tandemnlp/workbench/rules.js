// The view that searches the model's rules.
import { $, call, counted, element, following } from "./dom.js";

const STRONGEST = 5;

export const refresh = following(async () => {
  const search = await call("workbench/rules", { query: $("query").value });
  const shown = search.rules.length < search.found ? `, of which the first ${search.rules.length} are shown` : "";
  const found = search.terms.length ? `${search.found.toLocaleString("en")} of ` : "";
  $("count").textContent =
    `${found}${counted(search.all, "rule")}${shown}. ` +
    "A lexical rule has a phrase and a weight; an open rule takes any words, and its strongest are shown.";
  $("found").replaceChildren(...search.rules.map((rule) => ruleRow(rule, search.terms)));
});

export function ruleRow(rule, terms = []) {
  const open = rule.kind === "OPEN";
  const shape = open ? /^(.*?)() => (.*)$/s : /^(.*?) -> ((?:"(?:\\.|[^"\\])*"|[^"])*?) => (.*)$/s;
  const [, type, phrase, meaning] = rule.text.match(shape) ?? ["", "", "", rule.text];
  const words = rule.words.filter((word, rank) => rank < STRONGEST || terms.some((term) => word.includes(term)));
  const kinds = { OPEN: "open", OWN: "yours", LEXICAL: rule.weight.toFixed(2) };
  return element(
    "li",
    "rule",
    element("span", "note", ...highlight(type, terms)),
    element("span", open ? "sentence muted" : "sentence", ...highlight(open ? words.join(", ") : phrase, terms)),
    element("code", "", ...highlight(meaning, terms)),
    element("span", "note", kinds[rule.kind]),
  );
}

function highlight(text, terms) {
  if (terms.length === 0) return [text];
  const literal = terms.map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const pieces = text.split(new RegExp(`(${literal.join("|")})`, "i"));
  return pieces.map((piece, i) => (i % 2 ? element("mark", "", piece) : piece));
}

$("query").addEventListener("input", refresh);
