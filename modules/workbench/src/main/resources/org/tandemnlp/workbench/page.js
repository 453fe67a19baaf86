// Shows the view that the address names.
import { $, call, complain } from "./dom.js";
import * as rules from "./rules.js";
import * as teach from "./teach.js";
import * as attempt from "./try.js";

const VIEWS = new Map([
  ["try", { refresh: attempt.refresh, field: () => $("sentence") }],
  ["rules", { refresh: rules.refresh, field: () => $("query") }],
  ["teach", { refresh: teach.refresh, field: () => $($("taught-sentence").value ? "taught-meaning" : "taught-sentence") }],
]);

const current = () => (VIEWS.has(location.hash.slice(1)) ? location.hash.slice(1) : "try");

function route() {
  for (const name of VIEWS.keys()) {
    $(`view-${name}`).hidden = name !== current();
    const link = document.querySelector(`nav a[href="#${name}"]`);
    if (name === current()) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  VIEWS.get(current()).field().focus();
  VIEWS.get(current()).refresh();
}

addEventListener("hashchange", route);
addEventListener("retrained", () => VIEWS.get(current()).refresh());
route();
teach.refresh();
call("workbench/about").then((about) => {
  document.title = `${about.name} · Tandem`;
  $("model").textContent = `${about.name} · ${about.language}`;
  $("sentence").lang = $("said").lang = $("taught-sentence").lang = about.language;
  attempt.offer(about.samples);
}, complain);
