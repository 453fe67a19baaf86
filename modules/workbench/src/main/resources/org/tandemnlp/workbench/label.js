// The view that offers the waiting sentences, one at a time.
import { $, button, counted, doubtsInWords, element, fill, following, isShortcut, keepText, kept, percent, report, saving } from "./dom.js";
import { createEditor, refreshOffer } from "./editor.js";
import { reading } from "./form.js";
import { change, refreshStatus, status, teach } from "./status.js";

const DOUBTFUL = 0.5;
const MOST_SKIPPED = 1000;

let card = { sentence: "", guesses: [] };
/** The sentence to show if it is waiting; empty for the most useful. */
let wanted = kept.get("wanted") ?? "";
let skipped = kept.get("skipped") ?? [];
let editing = false;
/** Counts the moves to another sentence, so that a reply from before one is dropped. */
let moves = 0;
/** Whether the sentence on the screen is done with, and the next is on its way. */
let leaving = false;

const draftName = () => `draft ${card.sentence}`;
const editor = createEditor($("card-editor"), {
  edited: (draft) => kept.set(draftName(), draft),
  selected: () => editing || setEditing(true),
  save: accept,
});

export const refresh = following(async () => {
  const asked = moves;
  const [fresh] = await Promise.all([teach("queue", { wanted, skipped }), refreshOffer()]);
  if (asked !== moves) return;
  const same = fresh.sentence === card.sentence && !leaving;
  // A new model must not change a guess under the finger that is about to accept it.
  const late = same && card.guesses.length === 0 && fresh.guesses.length > 0;
  card = same && !late ? { ...card, index: fresh.index, name: fresh.name, next: fresh.next } : fresh;
  wanted = card.sentence;
  kept.set("wanted", wanted);
  showSurroundings();
  if (!same || (late && moves === 0 && !kept.get(draftName()))) showCard();
  else if (late) showGuesses();
});

export function focus() {
  if ($("card").hidden) $("pasted").focus();
  else if (editing) editor.focus();
  else editor.focusWords();
}

function showSurroundings() {
  $("card").hidden = card.index < 0;
  $("no-card").hidden = card.index >= 0;
  $("card-name").textContent = card.name;
  $("coming").hidden = card.next.length === 0;
  $("next").replaceChildren(...card.next.map((sentence) => element("li", "sentence", sentence)));
  $("order").textContent = status.model ? "Those that the model is least sure of come first, since they teach it most." : "";
  const left = status.waiting > 0 && skipped.length > 0;
  const [title, text] = left
    ? ["Only skipped sentences are left.", ""]
    : status.examples > 0
      ? ["No sentence is waiting.", "Add more below, or see what the model makes of new ones under Try."]
      : ["Start with some sentences.", "Add things that your users would say. You then give each its meaning, and the model soon guesses along."];
  $("no-card-title").textContent = title;
  $("no-card-text").textContent = text;
  $("unskip").hidden = !left;
}

function showCard() {
  leaving = false;
  const draft = kept.get(draftName());
  const best = card.guesses[0];
  $("card-fault").textContent = "";
  editor.open(card.sentence, draft ?? (best && best.meaning !== "-" ? { text: best.meaning, calls: best.form } : { text: "" }));
  setEditing(Boolean(draft) || !best);
  showGuesses();
  const isTyping = document.activeElement === $("pasted") && $("pasted").value;
  if (!isTyping && !$("pair").open) focus();
}

function showGuesses() {
  const rows = card.guesses.map((guess, rank) => {
    const meaning = guess.form?.map(reading) ?? [guess.meaning === "-" ? "Means nothing" : element("code", "", guess.meaning)];
    const sureness = element("span", "note", percent(guess.confidence));
    return element("li", "", button("", () => pick(rank), element("kbd", "", rank + 1), element("span", "", ...meaning), sureness));
  });
  $("guesses").replaceChildren(...rows);
  $("guesses").classList.toggle("doubtful", card.guesses[0]?.confidence < DOUBTFUL);
  $("card-doubts").textContent = doubtsInWords(card.doubts, card.sentence).join(" ");
  $("no-guess").textContent = rows.length === 0 && card.reason ? `The model has no guess: ${card.reason}.` : "";
  $("back").hidden = !editing || rows.length === 0;
}

function setEditing(on) {
  editing = on;
  editor.expand(on);
  $("guessing").hidden = $("edit").hidden = on;
  $("back").hidden = !on || card.guesses.length === 0;
  $("accept").firstChild.textContent = on ? "Save" : "Accept";
}

function edit() {
  setEditing(true);
  editor.focus();
}

function backToGuesses() {
  if (card.guesses.length === 0) return editor.focusWords();
  kept.set(draftName(), null);
  showCard();
}

function moveOn(sentence = "") {
  wanted = sentence;
  leaving = true;
  moves++;
  refresh();
}

async function save(meaning) {
  if (leaving) return;
  const { index, sentence } = card;
  const name = draftName();
  const saved = await saving($("card"), $("card-fault"), async () => {
    const text = await meaning();
    if (!text) throw new Error("Give the sentence a meaning first, or say that it means nothing.");
    await teach("pairs", { sentence, meaning: text, row: { index, example: { sentence, meaning: "" } } });
  });
  if (saved) {
    kept.set(name, null);
    report(change);
    // Following the file may have brought the next sentence already.
    if (card.sentence === sentence) moveOn();
    refreshStatus();
  }
}

function pick(rank) {
  if (card.guesses[rank]) save(() => card.guesses[rank].meaning);
}

function accept() {
  if (editing) save(editor.meaning);
  else pick(0);
}

function setSkipped(sentences) {
  skipped = sentences.slice(-MOST_SKIPPED);
  kept.set("skipped", skipped);
  moveOn();
}

const skip = () => leaving || setSkipped([...skipped, card.sentence]);
const meansNothing = () => save(() => "-");

async function paste(event) {
  event.preventDefault();
  await saving($("paste"), $("paste-result"), async () => {
    const { added, known, unusable } = await teach("sentences", { text: $("pasted").value });
    const notes = [
      `Added ${counted(added, "sentence")}.`,
      known ? `The corpus has ${known} already.` : "",
      unusable ? `Left out ${counted(unusable, "line")} with no words, or too many.` : "",
    ];
    $("paste-result").textContent = notes.join(" ");
    if (added || known) fill($("pasted"), "");
  });
  refreshStatus();
}

addEventListener("keydown", (event) => {
  if (!$("card").checkVisibility() || $("card").inert || $("pair").open) return;
  const key = event.key.toLowerCase();
  if (key === "escape" && editing && !event.defaultPrevented) {
    // From a field, the first Escape only leaves it, so that the letter keys work.
    if (event.target.matches("input, textarea")) editor.focusWords();
    else backToGuesses();
  } else if (isShortcut(event) && !(key === "enter" && event.target.closest("button, a"))) {
    const picks = !editing && /^[1-9]$/.test(key) && (() => pick(Number(key) - 1));
    const action = picks || { enter: accept, e: edit, n: meansNothing, s: skip }[key];
    if (action) {
      event.preventDefault();
      action();
    }
  }
});
addEventListener("undone", ({ detail: [row] }) => row?.meaning === "" && moveOn(row.sentence));
$("accept").addEventListener("click", accept);
$("edit").addEventListener("click", edit);
$("back").addEventListener("click", backToGuesses);
$("nothing").addEventListener("click", meansNothing);
$("skip").addEventListener("click", skip);
$("unskip").addEventListener("click", () => setSkipped([]));
$("paste").addEventListener("submit", paste);
$("pasted").addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && $("paste").requestSubmit());
keepText($("pasted"));
