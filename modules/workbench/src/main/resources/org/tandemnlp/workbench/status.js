// Follows the corpus and the model, whoever changes them, and says where they stand.
// It sends "changed" when either has changed, and "tried" when more is known of the rows.
import { $, button, call, counted, element, following, isShortcut, report, setText, whenChanged } from "./dom.js";

const POLL_MILLIS = 700;
const MOST_NAMED = 3;
/** With fewer pairs, the share that was right when held out says nothing. */
const LEAST_JUDGED = 10;

export let status = {};
let poll;

export const hasModel = () => Boolean(status.off || status.model);
export const teach = (route, body = {}) => call(`workbench/teach/${route}`, body);

const announceChange = whenChanged(() => dispatchEvent(new Event("changed")));
const announceTrial = whenChanged(() => dispatchEvent(new Event("tried")));

export const refreshStatus = following(async () => {
  clearTimeout(poll);
  status = await call("workbench/teach");
  for (const part of document.querySelectorAll(".teaching")) part.hidden = Boolean(status.off);
  document.body.classList.toggle("can-edit", !status.off && !status.readOnly);
  setText($("off"), status.off ?? "");
  if (!status.off) {
    show();
    poll = setTimeout(refreshStatus, POLL_MILLIS);
  }
  announceChange([status.revision, status.model]);
  announceTrial([status.tried, status.learning, status.notes]);
});

/** Sends a change. Its failure shows at the top of the page, until the next. */
export async function change(route, body) {
  try {
    const reply = await teach(route, body);
    report(change);
    return reply;
  } catch (error) {
    report(change, error);
    return null;
  } finally {
    refreshStatus();
  }
}

function show() {
  const waiting = status.waiting ? `, ${status.waiting.toLocaleString("en")} waiting` : "";
  setText($("size"), `${status.examples.toLocaleString("en")} labelled${waiting}.`);
  setText($("state"), state());
  $("learn-now").hidden = status.learning || !(status.unlearned || status.failure) || !status.model;
  $("progress").classList.toggle("idle", !status.learning);
  $("progress").value = status.percent;
  setText($("step"), status.undo?.description ?? "");
  $("undo").hidden = !status.undo;
  const { corpus, readOnly, faults, failure, lost, openElsewhere } = status;
  showNotices({ corpus, readOnly, faults, failure, lost, openElsewhere });
}

function state() {
  const share = status.notes[0]?.match(/([\d.]+)% were right/)?.[1];
  const judged = share && status.examples >= LEAST_JUDGED ? `About ${Math.round(share)}% right on pairs that it had not seen.` : "";
  if (status.learning) return `${judged} Learning…`;
  if (status.held) return "The model knows many more pairs than this file has, so it is kept.";
  if (status.model && status.unlearned) return `${counted(status.unlearned, "pair")} not learned yet.`;
  return judged || (status.model ? "The model is up to date." : "");
}

const showNotices = whenChanged(({ corpus, readOnly, faults, failure, lost, openElsewhere }) => {
  const notices = [
    readOnly && [readOnly],
    faults.length && [faults.join("\n")],
    failure && [`Learning failed${status.model ? ", and the old model still answers" : ""}.\n${failure}`],
    openElsewhere && [`${corpus} seems to be open in a spreadsheet. Saving it there would overwrite what you do here.`],
    lost.length && lostNotice(corpus, lost),
  ];
  $("notices").replaceChildren(...notices.filter(Boolean).map((content) => element("p", "notice", ...content)));
});

function lostNotice(corpus, lost) {
  const named = lost.slice(0, MOST_NAMED).map((pair) => `“${pair.sentence}”`).join(", ");
  return [
    `${corpus} was changed elsewhere, and no longer has ${counted(lost.length, "pair")} that you taught: ${named}${lost.length > MOST_NAMED ? ", …" : "."}`,
    button("", () => change("lost", { restore: true }), "Restore"),
    button("", () => change("lost", { restore: false }), "Leave it so"),
  ];
}

async function undo() {
  const restored = status.undo && (await change("undo", { step: status.undo.number }));
  if (restored) dispatchEvent(new CustomEvent("undone", { detail: restored }));
}

$("undo").addEventListener("click", undo);
$("learn-now").addEventListener("click", () => change("retrain"));
addEventListener("keydown", (event) => {
  if (isShortcut(event) && event.key.toLowerCase() === "u" && /label|corpus/.test(location.hash)) undo();
});
// A browser slows the timers of a tab that is hidden.
document.addEventListener("visibilitychange", refreshStatus);
refreshStatus();
