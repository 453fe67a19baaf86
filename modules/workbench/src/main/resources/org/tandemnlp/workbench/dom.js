// What every view uses. Strings only ever become text nodes.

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

export function percent(share) {
  if (share < 0.005) return "<1%";
  return share >= 0.995 ? ">99%" : `${Math.round(100 * share)}%`;
}

export const counted = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

/** Gets a route, or posts to it if there is a body. A refusal is thrown with its cause. */
export async function call(route, body) {
  const request = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(route, request).catch(() => {
    throw new Error("The server does not answer. Check that tandem serve is still running.");
  });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.cause);
  $("trouble").hidden = true;
  return reply;
}

export function complain(error) {
  $("trouble").textContent = error.message;
  $("trouble").hidden = false;
}

/**
 * Keeps a view in step with its input. One request is under way at a time, so fast typing
 * neither floods the server nor lets an old reply overwrite a new one.
 */
export function following(work) {
  let running = false;
  let stale = false;
  return async () => {
    stale = true;
    if (running) return;
    running = true;
    while (stale) {
      stale = false;
      await work().catch(complain);
    }
    running = false;
  };
}

/** A sentence or a meaning is one line, so Enter is free for something else. */
export function onEnter(field, action) {
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      action();
    }
  });
}
