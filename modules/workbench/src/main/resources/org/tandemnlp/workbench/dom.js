// What every view uses. Strings only ever become text nodes.

const PATIENCE_MILLIS = 30_000;
const RETRY_MILLIS = 1500;

export const $ = (id) => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** A meaning, with the stretches that the server tagged marked. */
export function marked(stretches, kind = "") {
  return element("code", "", ...stretches.map((s) => (s.tag ? element("mark", kind, s.text) : s.text)));
}

export function button(className, action, ...children) {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

/** Setting the same text again would have a screen reader say it again. */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/** Draws only if the data differ from the last, so that focus and open groups stay. */
export function whenChanged(draw) {
  let shown;
  return (data) => {
    const json = JSON.stringify(data);
    if (json !== shown) {
      shown = json;
      draw(data);
    }
  };
}

/** Drafts, which outlast a reload. Without storage the page still works. */
export const kept = {
  get(name) {
    try {
      return JSON.parse(sessionStorage.getItem(name));
    } catch {
      return null;
    }
  },
  set(name, value) {
    try {
      if (value === null) sessionStorage.removeItem(name);
      else sessionStorage.setItem(name, JSON.stringify(value));
    } catch {
      // The draft is still on the screen.
    }
  },
};

export function keepText(field) {
  field.value ||= kept.get(field.id) ?? "";
  field.addEventListener("input", () => kept.set(field.id, field.value));
}

export function fill(field, text) {
  field.value = text;
  field.dispatchEvent(new Event("input"));
}

/** Whether a key press is a command, and not typing or the browser's own. */
export const isShortcut = (event) =>
  !(event.ctrlKey || event.metaKey || event.altKey || event.repeat || event.defaultPrevented) &&
  !event.target.closest("input, textarea, dialog");

export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A parse's doubts as sentences. The unknown words make one, and a rival is shown elsewhere. */
export function doubtsInWords(doubts, sentence) {
  const unknown = doubts.filter((doubt) => doubt.code === "unknown-word").map(({ begin, end }) => `"${sentence.slice(begin, end)}"`);
  const texts = doubts
    .filter((doubt) => doubt.code !== "unknown-word")
    .map((doubt) => (doubt.code === "close-rival" ? "the first runner-up is nearly as likely" : doubt.message));
  if (unknown.length) texts.push(`no example has the ${unknown.length > 1 ? "words" : "word"} ${unknown.join(", ")}`);
  return texts.map((text) => `${capitalized(text)}.`);
}

/** A key as it is shown. Those of TOP brackets lose their prefix and their capitals. */
export const keyTitle = (key) => (/^SL:/i.test(key) ? key.slice(3).toLowerCase().replaceAll("_", " ") : key);

export function percent(share) {
  if (share < 0.005) return "<1%";
  return share >= 0.995 ? ">99%" : `${Math.round(100 * share)}%`;
}

export const counted = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

/** A failure that may pass by itself. */
class Outage extends Error {}

/** Gets a route, or posts to it if there is a body. A refusal is thrown with its cause. */
export async function call(route, body) {
  const request = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  let response, reply;
  try {
    response = await fetch(route, { ...request, signal: AbortSignal.timeout(PATIENCE_MILLIS) });
    reply = await response.json();
  } catch {
    throw new Outage("The server does not answer. Check that tandem serve is still running. Your draft is kept.");
  }
  if (!response.ok) throw new (response.status === 503 ? Outage : Error)(reply.cause);
  return reply;
}

const troubles = new Map();

/** Shows an error until its owner reports none. */
export function report(owner, error) {
  if (error) troubles.set(owner, error.message);
  else troubles.delete(owner);
  setText($("trouble"), [...new Set(troubles.values())].join("\n"));
  $("trouble").hidden = troubles.size === 0;
}

/**
 * Keeps a view in step with its input. One request is under way at a time, so fast typing
 * neither floods the server nor lets an old reply overwrite a new one.
 */
export function following(work) {
  let running = false;
  let stale = false;
  let retry;
  return async function follow() {
    stale = true;
    if (running) return;
    running = true;
    while (stale) {
      stale = false;
      clearTimeout(retry);
      try {
        await work();
        report(work);
      } catch (error) {
        report(work, error);
        if (error instanceof Outage) retry = setTimeout(follow, RETRY_MILLIS);
      }
    }
    running = false;
  };
}

/** Runs a change, during which a part of the page takes no input. A failure is told in a line of it. */
export async function saving(part, line, change) {
  if (part.inert) return false;
  const focused = document.activeElement;
  part.inert = true;
  line.textContent = "";
  try {
    await change();
    return true;
  } catch (error) {
    line.textContent = error.message;
    return false;
  } finally {
    part.inert = false;
    focused.focus();
  }
}

/** Enter does something, and only with Shift does it break the line. */
export function onEnter(field, action) {
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing && !event.shiftKey) {
      event.preventDefault();
      if (!event.repeat) action();
    }
  });
}
