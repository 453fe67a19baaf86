// The view that adds examples, retrains, and shows what changed.
import { $, call, complain, counted, element, following, marked, onEnter } from "./dom.js";
import { ruleRow } from "./rules.js";

const POLL_MILLIS = 300;
const MOST_LISTED = 200;
let poll;
let shownChanges = "null";

export function propose(sentence, meaning) {
  $("taught-sentence").value = sentence;
  $("taught-meaning").value = meaning;
  $("added").textContent = "";
  location.hash = "teach";
  check();
}

export const refresh = following(async () => {
  clearTimeout(poll);
  const status = await call("workbench/teach");
  $("off").hidden = !status.off;
  $("desk").hidden = Boolean(status.off);
  $("correct").hidden = $("supply").hidden = Boolean(status.off);
  $("off").textContent = status.off ?? "";
  if (status.off) return;
  $("corpus").textContent = status.corpus;
  $("size").textContent =
    counted(status.examples, "example") + (status.waiting.length ? `, ${status.waiting.length} not learned yet` : "");
  $("waiting").replaceChildren(...status.waiting.map((pair) => element("li", "sentence", pair.sentence)));
  $("retrain").setAttribute("aria-disabled", status.learning);
  $("retrain").classList.toggle("primary", status.waiting.length > 0);
  const finished = !$("progress").hidden && !status.learning;
  $("progress").hidden = !status.learning;
  $("progress").value = status.percent;
  $("state").className = status.failure ? "note rejected" : "note";
  if ($("state").textContent !== state(status)) $("state").textContent = state(status);
  showChanges(status.changes);
  if (status.learning) poll = setTimeout(refresh, POLL_MILLIS);
  if (finished) dispatchEvent(new Event("retrained"));
});

function state(status) {
  if (status.learning) return "Learning. The old model answers until the new one is ready.";
  if (status.failure) return `${status.failure}\nThe old model still answers.`;
  const kept = status.out ? `is saved as ${status.out}` : "lasts until the server stops; --out MODEL saves it";
  return status.changes ? `The new model answers now. It ${kept}.` : `A retrained model ${kept}.`;
}

function showChanges(changes) {
  // Drawing them again would close the groups that the reader has opened.
  if (JSON.stringify(changes) === shownChanges) return;
  shownChanges = JSON.stringify(changes);
  $("changes").hidden = !changes;
  if (!changes) return;
  const summary =
    `The new model gets ${changes.rightAfter} of ${counted(changes.compared, "training example")} right, ` +
    `and the old one ${changes.rightBefore}. For accuracy on unseen sentences, run tandem evaluate.`;
  $("changes").replaceChildren(
    element("h2", "", "What changed"),
    element("p", "muted", summary),
    ...group("Added, but not yet right; add more like them", changes.unlearned, (c) => caseRow(c, "Answer"), true),
    ...group("Now right", changes.fixed, (c) => caseRow(c, "Was"), true),
    ...group("Now wrong", changes.broken, (c) => caseRow(c, "Answer"), true),
    ...group("Still wrong", changes.stillWrong, (c) => caseRow(c, "Answer"), false),
    ...group("New rules", changes.newRules, (rule) => ruleRow(rule), false),
    ...group("Dropped rules", changes.lostRules, (rule) => ruleRow(rule), false),
  );
}

function group(title, items, row, open) {
  if (items.length === 0) return [];
  const count = items.length > MOST_LISTED ? `${MOST_LISTED} of ${items.length}` : items.length;
  const heading = element("summary", "", `${title} `, element("span", "muted", count));
  const details = element("details", "", heading, element("ul", "", ...items.slice(0, MOST_LISTED).map(row)));
  details.open = open;
  return [details];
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

const check = following(async () => {
  const meaning = $("taught-meaning").value.trim();
  const verdict = meaning ? await call("workbench/teach/check", { meaning }) : { kind: "BLANK" };
  $("taught-meaning").setAttribute("aria-invalid", verdict.kind === "REJECTED");
  $("add").setAttribute("aria-disabled", verdict.kind === "REJECTED");
  const texts = {
    BLANK: "",
    VALID: "The grammar accepts it.",
    NEW: `New to the inferred grammar, which will grow to hold it: ${verdict.cause}`,
    REJECTED: verdict.cause,
  };
  $("verdict").replaceChildren(element("p", verdict.kind.toLowerCase(), texts[verdict.kind]));
  const column = verdict.cause?.match(/^column (\d+)/);
  if (column) $("verdict").append(pointAt(meaning, Number(column[1]) - 1));
  if (verdict.kind === "VALID") {
    const { sentence } = await call("v1/say", { meaning });
    if (sentence && meaning === $("taught-meaning").value.trim()) {
      $("verdict").append(element("p", "muted", `It says: ${sentence}`));
    }
  }
});

function pointAt(meaning, at) {
  const token = meaning.slice(at).match(/^([\p{L}\p{N}_-]+|.?)/su)[0];
  const fault = element("mark", "del", token || "\u00a0");
  return element("code", "", meaning.slice(0, at), fault, meaning.slice(at + token.length));
}

async function add(event) {
  event.preventDefault();
  if ($("add").getAttribute("aria-disabled") === "true") return;
  $("add").setAttribute("aria-disabled", true);
  try {
    const pair = { sentence: $("taught-sentence").value, meaning: $("taught-meaning").value };
    const { line, contradicted } = await call("workbench/teach/pairs", pair);
    const clash = contradicted.length
      ? ` The sentence has another meaning on line ${contradicted.join(", ")}; delete that if it is wrong.`
      : "";
    $("added").className = clash ? "new" : "valid";
    $("added").textContent = `Added as line ${line}.${clash}`;
    $("pair").reset();
    refresh();
  } catch (error) {
    $("added").className = "rejected";
    $("added").textContent = error.message;
  }
  check();
}

$("pair").addEventListener("submit", add);
$("pair").addEventListener("input", () => ($("added").textContent = ""));
$("taught-meaning").addEventListener("input", check);
onEnter($("taught-sentence"), () => $("taught-meaning").focus());
onEnter($("taught-meaning"), () => $("pair").requestSubmit());
$("retrain").addEventListener("click", () => {
  if ($("retrain").getAttribute("aria-disabled") !== "true") {
    call("workbench/teach/retrain", {}).then(refresh, complain);
  }
});
