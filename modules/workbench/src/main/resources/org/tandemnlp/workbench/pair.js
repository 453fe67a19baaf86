// The dialog that adds a pair or corrects one.
import { $, kept, onEnter, report, saving } from "./dom.js";
import { createEditor, refreshOffer } from "./editor.js";
import { refreshStatus, status, teach } from "./status.js";

/** The sentence, the draft of its meaning, and the row if one is being changed. */
let pair;

const editor = createEditor($("pair-editor"), {
  edited: (draft) => kept.set("pair", Object.assign(pair, { draft })),
  save: () => save(editor.meaning),
});

/** With a row, that row is changed. Without, any row with the sentence is, or one is added. */
export function editPair({ sentence, meaning }, row, name) {
  const title = row ? `Edit ${name}` : sentence ? "Teach this sentence" : "Add a pair";
  return open({ title, sentence, row, draft: { text: meaning } });
}

export function reopenPair() {
  if (kept.get("pair") && !status.off) open(kept.get("pair"));
}

async function open(opened) {
  await refreshOffer().then(() => report(open), (error) => report(open, error));
  pair = opened;
  kept.set("pair", pair);
  $("pair-title").textContent = pair.title;
  $("pair-sentence").value = pair.sentence;
  $("pair-fault").textContent = "";
  editor.open(pair.sentence, pair.draft);
  await editor.expand(true);
  $("pair").showModal();
  if (pair.sentence) editor.focus();
}

async function save(meaning) {
  const saved = await saving($("pair-body"), $("pair-fault"), async () => {
    await teach("pairs", { sentence: pair.sentence, meaning: await meaning(), row: pair.row });
  });
  if (saved) {
    kept.set("pair", null);
    $("pair").close();
    refreshStatus();
  }
}

$("pair-sentence").addEventListener("input", () => {
  pair.sentence = $("pair-sentence").value;
  kept.set("pair", pair);
  editor.reword(pair.sentence);
});
onEnter($("pair-sentence"), editor.focus);
$("pair-save").addEventListener("click", () => save(editor.meaning));
$("pair-nothing").addEventListener("click", () => save(() => "-"));
$("pair-cancel").addEventListener("click", () => $("pair").close());
$("pair").addEventListener("cancel", (event) => $("pair-body").inert && event.preventDefault());
$("pair").addEventListener("close", () => $("pair").open || kept.set("pair", null));
