// Shows the view that the address names.
import * as corpus from "./corpus.js";
import { $, call, fill, following } from "./dom.js";
import * as label from "./label.js";
import { reopenPair } from "./pair.js";
import * as rules from "./rules.js";
import { hasModel, status } from "./status.js";
import * as attempt from "./try.js";

const VIEWS = new Map([
  ["label", { refresh: label.refresh, focus: label.focus, teaches: true }],
  ["corpus", { refresh: corpus.refresh, focus: () => $("search").focus(), teaches: true }],
  ["try", { refresh: attempt.refresh, focus: () => $("sentence").focus() }],
  ["rules", { refresh: rules.refresh, focus: () => $("query").focus() }],
]);
let current;

function wanted() {
  const name = location.hash.slice(1).split("/")[0].replace("teach", "corpus");
  if (VIEWS.has(name) && !(VIEWS.get(name).teaches && status.off)) return name;
  return !status.off && (status.waiting > 0 || status.examples === 0) ? "label" : "try";
}

/** Try and Rules have nothing to show before there is a model. */
function refresh() {
  const usable = VIEWS.get(current).teaches || hasModel();
  for (const name of VIEWS.keys()) $(`view-${name}`).hidden = name !== current || !usable;
  $("no-model").hidden = usable;
  if (usable) VIEWS.get(current).refresh();
}

function route() {
  current = wanted();
  const word = location.hash.match(/^#rules\/(.+)/)?.[1];
  if (word) fill($("query"), new URLSearchParams(`q=${word}`).get("q"));
  history.replaceState(null, "", `#${current}`);
  for (const link of document.querySelectorAll("nav a")) {
    if (link.hash === `#${current}`) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  refresh();
  VIEWS.get(current).focus();
}

function start() {
  route();
  reopenPair();
  addEventListener("hashchange", route);
  addEventListener("changed", refresh);
  addEventListener("tried", () => current === "corpus" && refresh());
}

addEventListener("changed", start, { once: true });
following(async () => {
  const about = await call("workbench/about");
  document.title = `${about.name} · Tandem`;
  $("model").textContent = `${about.name} · ${about.language}`;
  for (const text of document.querySelectorAll("#sentence, #said, #pasted, #pair-sentence, .words")) text.lang = about.language;
})();
