// The view that parses a sentence as it is typed.
import { $, button, call, capitalized, doubtsInWords, element, fill, following, keepText, marked, onEnter, percent } from "./dom.js";
import { editPair } from "./pair.js";
import { hasModel } from "./status.js";
import { draw } from "./tree.js";

const DOUBTFUL = 0.5;
let meaning = "";
let tried = { sentence: "", parts: [] };

/** The sentence on the screen, and the parts of the meaning that is shown for it. */
export const lastTried = () => tried;

export const refresh = following(async () => {
  const sentence = $("sentence").value;
  const blank = sentence.trim() === "" || !hasModel();
  const attempt = blank ? { readings: [] } : await call("workbench/try", { sentence });
  const answered = attempt.readings.length > 0;
  $("welcome").hidden = !blank;
  $("unanswered").hidden = blank || answered;
  $("result").hidden = !answered;
  $("reason").textContent = capitalized(attempt.reason ?? "");
  tried = { sentence, parts: [] };
  if (blank) offerSamples();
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
    // Words that do not give the meaning back would mislead.
    $("said").textContent = saying.confirmed ? saying.sentence : "";
    $("unconfirmed").hidden = saying.confirmed;
  }
});

function choice(attempt, rank) {
  const reading = attempt.readings[rank];
  const confidence = element("span", "note", percent(reading.answer.confidence));
  const lacks = reading.lacks.length === 0 ? [] : [lacking(reading)];
  const text = element("span", "", marked(reading.byDifference), ...lacks);
  return element("li", "", button("", () => show(attempt, rank), text, confidence));
}

function lacking({ lacks, byDifference }) {
  const lead = byDifference.some((stretch) => stretch.tag) ? "in place of " : "without ";
  return element("span", "note lacks", lead, element("del", "", lacks.map((text) => text.trim()).join(" … ")));
}

function doubtsOf(attempt, rank) {
  if (rank > 0) return ["The model prefers another meaning."];
  const doubts = doubtsInWords(attempt.doubts, tried.sentence);
  const told = (word) => attempt.doubts.some((doubt) => doubt.message.includes(`"${word.text}"`));
  const unexplained = attempt.unexplained.filter((word) => !told(word)).map((word) => `"${word.text}"`);
  if (unexplained.length) doubts.push(`Nothing in the meaning stands for ${unexplained.join(", ")}.`);
  if (doubts.length === 0 && attempt.readings[0].answer.confidence < DOUBTFUL) {
    doubts.push("It is more likely wrong than right.");
  }
  return doubts;
}

function show(attempt, rank) {
  const { answer } = attempt.readings[rank];
  draw(attempt.readings[rank]);
  $("meaning-title").textContent = rank === 0 ? "Meaning" : `Runner-up ${rank}`;
  $("confidence").textContent = percent(answer.confidence);
  $("gauge").value = answer.confidence;
  const doubts = doubtsOf(attempt, rank);
  $("gauge").classList.toggle("doubtful", doubts.length > 0);
  $("doubts").replaceChildren(...doubts.map((doubt) => element("li", "", doubt)));
  tried.parts = answer.parts;
  $("readings").querySelectorAll("button").forEach((one, i) => one.setAttribute("aria-pressed", i === rank));
  if (answer.meaning !== meaning) {
    meaning = answer.meaning;
    $("said").textContent = "";
    $("unconfirmed").hidden = true;
  }
  sayBack();
}

const offerSamples = following(async () => {
  const { samples } = await call("workbench/about");
  $("samples").replaceChildren(...samples.map((sample) => element("li", "", button("sentence", () => pick(sample), sample))));
});

function pick(sample) {
  fill($("sentence"), sample);
  $("sentence").focus();
}

keepText($("sentence"));
$("sentence").addEventListener("input", refresh);
onEnter($("sentence"), refresh);
$("correct").addEventListener("click", () => editPair({ sentence: tried.sentence, meaning }));
$("supply").addEventListener("click", () => editPair({ sentence: tried.sentence, meaning: "" }));
