// The view that parses a sentence as it is typed.
import { $, call, element, following, marked, onEnter, percent } from "./dom.js";
import { propose } from "./teach.js";
import { draw } from "./tree.js";

const DOUBTFUL = 0.5;
let meaning = "";

export const refresh = following(async () => {
  const sentence = $("sentence").value;
  const blank = sentence.trim() === "";
  const attempt = blank ? { readings: [] } : await call("workbench/try", { sentence });
  const answered = attempt.readings.length > 0;
  $("welcome").hidden = !blank;
  $("unanswered").hidden = blank || answered;
  $("result").hidden = !answered;
  $("reason").textContent = attempt.reason ?? "";
  if (answered) {
    $("others").hidden = attempt.readings.length < 2;
    $("readings").replaceChildren(...attempt.readings.map((_, rank) => choice(attempt, rank)));
    show(attempt, 0);
  }
});

const sayBack = following(async () => {
  const asked = meaning;
  const saying = await call("v1/say", { meaning: asked });
  if (asked === meaning) {
    $("said").textContent = saying.sentence ?? saying.reason;
    $("unconfirmed").hidden = saying.confirmed || !saying.sentence;
  }
});

function choice(attempt, rank) {
  const reading = attempt.readings[rank];
  const confidence = element("span", "note", percent(reading.answer.confidence));
  const button = element("button", "", marked(reading.byDifference), confidence);
  button.addEventListener("click", () => show(attempt, rank));
  return element("li", "", button);
}

function show(attempt, rank) {
  const { answer } = attempt.readings[rank];
  draw(attempt.readings[rank]);
  $("meaning-title").textContent = rank === 0 ? "Meaning" : `Runner-up ${rank}`;
  $("confidence").textContent = percent(answer.confidence);
  $("gauge").value = answer.confidence;
  $("gauge").classList.toggle("doubtful", answer.confidence < DOUBTFUL);
  const words = rank === 0 ? attempt.unexplained.map((word) => element("mark", "", word.text)) : [];
  $("unexplained").replaceChildren(...(words.length ? ["Not accounted for:", ...words.flatMap((w) => [" ", w])] : []));
  $("readings").querySelectorAll("button").forEach((button, i) => button.setAttribute("aria-pressed", i === rank));
  if (answer.meaning !== meaning) {
    meaning = answer.meaning;
    $("said").textContent = "";
    $("unconfirmed").hidden = true;
  }
  sayBack();
}

export function offer(samples) {
  for (const sample of samples) {
    const button = element("button", "sentence", sample);
    button.addEventListener("click", () => {
      $("sentence").value = sample;
      $("sentence").focus();
      refresh();
    });
    $("samples").append(element("li", "", button));
  }
}

$("sentence").addEventListener("input", refresh);
onEnter($("sentence"), refresh);
$("correct").addEventListener("click", () => propose($("sentence").value, meaning));
$("supply").addEventListener("click", () => propose($("sentence").value, ""));
