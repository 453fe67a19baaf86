// The view that lists the pairs with what is the matter with each, and tells of the last learning.
import { $, button, counted, element, following, keepText, marked, whenChanged } from "./dom.js";
import { editPair } from "./pair.js";
import { change, status, teach } from "./status.js";

const PAGE = 50;
const MOST_SHOWN = 2000;

/** For each mark, the name of its filter and what a row says of it. */
const MARKS = {
  UNUSABLE: ["Cannot be learned", (cause) => [`Cannot be learned: ${cause}.`]],
  CONTRADICTION: ["Contradictions", (others) => [`The same sentence has another meaning in ${others}.`]],
  WRONG: ["Answered wrongly", (answer) => (answer ? ["The model answers ", element("code", "", answer)] : ["The model gives no answer."])],
  UNLEARNED: ["Not learned yet", () => ["Not learned yet."]],
  DUPLICATE: ["Duplicates", (others) => [`The same as ${others}.`]],
  WAITING: ["Waiting", () => ["Waiting for a meaning."]],
};
let mark = null;
let limit = PAGE;

export const refresh = following(async () => {
  const listing = await teach("rows", { query: $("search").value, mark, limit });
  showFilters({ counts: listing.counts, matching: listing.matching, mark });
  showRows(listing.rows);
  const more = listing.rows.length < listing.found;
  $("listed").textContent = more ? `${listing.rows.length} of ${counted(listing.found, "row")}.` : `${counted(listing.found, "row")}.`;
  $("more").hidden = !more || limit >= MOST_SHOWN;
  showLearning({ notes: status.notes, changes: status.changes, out: status.out, examples: status.examples > 0 });
});

/** Draws a list again, and puts the focus on the button that now stands where it was. */
function redraw(list, children) {
  const place = [...list.querySelectorAll("button")].indexOf(document.activeElement);
  list.replaceChildren(...children);
  const buttons = list.querySelectorAll("button");
  if (place >= 0) (buttons[place] ?? buttons[buttons.length - 2] ?? $("search")).focus();
}

const showFilters = whenChanged(({ counts, matching }) => {
  const present = Object.keys(MARKS).filter((name) => counts[name] || name === mark);
  const filters = [[null, "All", matching], ...present.map((name) => [name, MARKS[name][0], counts[name] ?? 0])];
  redraw($("filters"), filters.map(filter));
});

function filter([name, title, count]) {
  const made = button("", () => search(name), `${title} `, element("span", "muted", count.toLocaleString("en")));
  made.ariaPressed = name === mark;
  return made;
}

function search(wanted) {
  [mark, limit] = [wanted, PAGE];
  refresh();
}

const showRows = whenChanged((rows) => redraw($("rows"), rows.map(rowItem)));

function rowItem({ index, name, sentence, meaning, marks }) {
  const row = { index, example: { sentence, meaning } };
  const flags = Object.entries(marks).map(([kind, detail]) =>
    element("p", ["WAITING", "UNLEARNED"].includes(kind) ? "note" : "note flag", ...MARKS[kind][1](detail)),
  );
  const said = element("p", "sentence", sentence);
  said.dir = "auto";
  const edit = button("quiet", () => editPair(row.example, row, name), "Edit");
  const remove = button("quiet", () => change("remove", { row }), "Remove");
  edit.ariaLabel = `Edit ${name}`;
  remove.ariaLabel = `Remove ${name}`;
  const content = element("div", "", said, meaning === "-" ? element("p", "note", "Means nothing.") : element("code", "", meaning), ...flags);
  return element("li", "", element("span", "note", name), content, element("span", "editable", edit, remove));
}

const showLearning = whenChanged(({ notes, changes, out, examples }) => {
  $("changes").hidden = !examples;
  const saved = out ? `Each new model is saved as ${out}.` : "A new model lasts until the server stops. Start it with --out MODEL to keep it.";
  $("changes").replaceChildren(
    element("h2", "", "Learning"),
    ...[...notes, saved].map((note) => element("p", "muted", note)),
    ...(changes ? [element("p", "muted", comparison(changes))] : []),
    button("", () => change("retrain"), "Learn again"),
    ...group("Now right", changes?.fixed, (one) => caseRow(one, "Was")),
    ...group("Now wrong", changes?.broken, (one) => caseRow(one, "Answer")),
    ...group("New rules", changes?.newRules, ruleRow),
    ...group("Dropped rules", changes?.lostRules, ruleRow),
  );
});

const comparison = ({ compared, rightBefore, rightAfter }) =>
  `Of the last ${counted(compared, "pair")} that it learned from, this model gets ${rightAfter} right, and the one before got ${rightBefore}.`;

const ruleRow = (rule) => element("li", "case", element("code", "", rule));

function group(title, items, row) {
  return items?.length ? [element("details", "", element("summary", "", title), element("ul", "", ...items.map(row)))] : [];
}

function caseRow({ sentence, expected, wrong }, label) {
  const meanings = element(
    "dl",
    "",
    element("dt", "", "Expected"),
    element("dd", "", marked(expected, "ins")),
    element("dt", "", label),
    element("dd", "", wrong.length ? marked(wrong, "del") : "no answer"),
  );
  return element("li", "case", element("p", "sentence", sentence), meanings);
}

$("view-corpus").addEventListener("keydown", (event) => {
  const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const rows = [...$("rows").children];
  if (way && event.target.closest("#rows, #search")) {
    event.preventDefault();
    const at = rows.indexOf(event.target.closest("li")) + way;
    (at < 0 ? $("search") : rows[at]?.querySelector("button"))?.focus();
  }
});
keepText($("search"));
$("search").addEventListener("input", () => search(mark));
$("new-pair").addEventListener("click", () => editPair({ sentence: "", meaning: "" }));
$("more").addEventListener("click", () => {
  limit = Math.min(MOST_SHOWN, limit * 2);
  refresh();
});
