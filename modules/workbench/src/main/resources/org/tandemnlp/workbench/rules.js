// The view that searches the model's rules.
import { $, call, counted, element, following, keepText } from "./dom.js";
import { lastTried } from "./try.js";

/** For each kind of rule, its heading, what it does, and what its first column holds. */
const KINDS = {
  TRIED: ["In the sentence that you tried", "A rule may take a word that none of its examples had.", "Words that it took"],
  OWN: ["Your rules", "They win over all others.", "Phrase"],
  LEXICAL: ["Fixed phrases", "Each applies to just these words.", "Phrase"],
  OPEN: ["Learned rules", "Each gives one part of a meaning, and has a numbered place for each part inside it. It takes any words, and some speak for it.", "Words that speak for it"],
};

export const refresh = following(async () => {
  const search = await call("workbench/rules", { query: $("query").value });
  const shown = search.rules.length < search.found ? `, of which the first ${search.rules.length} are shown` : "";
  const found = search.terms.length ? `${search.found.toLocaleString("en")} of ` : "";
  $("count").textContent = `${found}${counted(search.all, "rule")}${shown}.`;
  const rules = [...usedInTry(search.terms), ...search.rules];
  $("found").replaceChildren(...Object.keys(KINDS).flatMap((kind) => section(kind, rules, search.terms)));
});

function usedInTry(terms) {
  const { sentence, parts } = lastTried();
  return parts
    .filter((part) => part.rule.includes(" => ") && part.words.toLowerCase().split(" ").some((word) => terms.includes(word)))
    .map((part) => {
      const [, type, meaning] = part.rule.match(/^[^:]*: (\S+) .*? => (.*)$/s) ?? ["", "", part.meaning];
      return { kind: "TRIED", words: part.words, meaning, type, example: sentence.slice(part.begin, part.end) };
    });
}

function section(kind, all, terms) {
  const rules = all.filter((rule) => rule.kind === kind);
  if (rules.length === 0) return [];
  const [title, about, first] = KINDS[kind];
  const head = element("li", "rule label", ...[first, "Gives", "As in"].map((name) => element("span", "", name)));
  return [element("h2", "", title), element("p", "note", about), element("ul", "", head, ...rules.map((rule) => ruleRow(rule, terms)))];
}

function ruleRow({ words, meaning, type, example }, terms) {
  return element(
    "li",
    "rule",
    words ? element("span", "sentence", ...highlight(words, terms)) : element("span", "note", "none in particular"),
    element("span", "", element("code", "", ...highlight(meaning, terms)), element("span", "note type", ...highlight(type, terms))),
    element("span", "sentence example", ...highlight(example, terms)),
  );
}

function highlight(text, terms) {
  if (terms.length === 0) return [text];
  const literal = terms.map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const pieces = text.split(new RegExp(`(${literal.join("|")})`, "i"));
  return pieces.map((piece, i) => (i % 2 ? element("mark", "", piece) : piece));
}

keepText($("query"));
$("query").addEventListener("input", refresh);
