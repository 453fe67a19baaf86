// A meaning as an action with named arguments: to read, and to fill in.
import { button, element, keyTitle, onEnter } from "./dom.js";

const NUMBERED = 9;
let lists = 0;

/** The arguments that have a text, at any depth. */
export const leaves = (calls) => calls.flatMap((call) => call.arguments.flatMap((one) => (one.call ? leaves([one.call]) : [one])));

/** Without what only the page notes in it. */
export const bare = (call) => ({
  action: call.action,
  arguments: call.arguments.map(({ key, text, call: inner }) => ({ key, text, call: inner ? bare(inner) : null })),
});

export const emptyCall = () => ({ action: "", arguments: [] });

export function reading(call) {
  const parts = call.arguments.map(({ key, text, call: inner }) =>
    element("span", "", element("span", "note", `${keyTitle(key)} `), inner ? reading(inner) : element("q", "", text)),
  );
  return element("span", "reading", ...(call.action ? [element("b", "", call.action)] : []), ...parts);
}

function input(name, value, choices, onInput) {
  const field = element("input", "field");
  const list = element("datalist", "", ...choices.map((choice) => new Option("", choice)));
  list.id = `choices-${lists++}`;
  Object.assign(field, { value, ariaLabel: name, autocomplete: "off", autocapitalize: "off", spellcheck: false });
  field.setAttribute("list", list.id);
  field.addEventListener("input", () => onInput?.(field.value));
  return [field, list];
}

const line = (name, ...content) => element("div", "line", element("span", "muted", name), ...content);

/** The host has the selected words, hears of each change, and takes the focus back. */
export function callForm(root, host) {
  let offer = { actions: [], several: false };
  let calls = [];
  let active;
  const fields = new Map();

  const keysOf = (call) => offer.actions.find((action) => action.name === call.action)?.keys ?? [];
  const allKeys = () => offer.actions.flatMap((action) => action.keys);

  /** A new action is offered the keys of the others. */
  function keyNames(call) {
    const isNew = !offer.actions.some((action) => action.name === call.action);
    const known = [...new Set((isNew ? allKeys() : keysOf(call)).map((key) => key.name))];
    return [...new Set([...(isNew ? known.slice(0, NUMBERED) : known), ...call.arguments.map((one) => one.key)])];
  }

  function change(work) {
    work();
    draw();
    host.changed();
  }

  function draw() {
    fields.clear();
    const another = button("quiet", () => change(() => calls.push((active = emptyCall()))), "Add another action");
    root.replaceChildren(...calls.map((call) => drawCall(call, true)), ...(offer.several ? [line("", another)] : []));
  }

  function drawCall(call, outermost) {
    const body = element("div", call === active ? "call active" : "call");
    const rest = () => [...call.arguments.map((one) => drawArgument(call, one)), drawKeys(call)];
    const head = drawAction(call, outermost, () => {
      [...body.children].filter((child) => child !== head).forEach((child) => child.remove());
      body.append(...rest());
    });
    body.append(head, ...rest());
    body.addEventListener("focusin", (event) => {
      if (event.target.closest(".call") !== body) return;
      active = call;
      root.querySelectorAll(".call").forEach((other) => other.classList.toggle("active", other === body));
    });
    return body;
  }

  function drawAction(call, outermost, redraw) {
    const names = offer.actions.filter((action) => action.outermost || !outermost).map((action) => action.name);
    const guessed = call.arguments.filter((one) => !one.own);
    const [field, list] = input("Action", call.action, names.filter(Boolean), (name) => {
      call.action = name;
      // What was guessed for another action goes, unless this one has it too.
      const fits = (one) => one.own || keysOf(call).some((key) => key.name === one.key);
      call.arguments = [...new Set([...guessed.filter((one) => !one.removed), ...call.arguments])].filter(fits);
      redraw();
      host.changed();
    });
    field.placeholder = names.length ? "Choose one, or name a new one" : "Name what is to be done, such as play_music";
    onEnter(field, host.focus);
    fields.set(call, field);
    const remove = button("quiet", () => change(() => calls.splice(calls.indexOf(call), 1) && (active = calls[0])), "Remove");
    const head = line("Action", field, list, ...(outermost && calls.length > 1 ? [remove] : []));
    head.hidden = names.length > 0 && !names.some(Boolean) && !call.action;
    return head;
  }

  function drawArgument(call, argument) {
    const remove = button("quiet", () => {
      argument.removed = true;
      active = call;
      change(() => call.arguments.splice(call.arguments.indexOf(argument), 1));
      host.focus();
    }, "Remove");
    if (argument.call) return line(keyTitle(argument.key), element("span", "", remove), drawCall(argument.call, false));
    const choices = [...keysOf(call), ...allKeys()].find((key) => key.name === argument.key)?.choices ?? [];
    const [field, list] = input(argument.key, argument.text, choices, (text) => {
      Object.assign(argument, { text, own: true });
      host.changed();
    });
    onEnter(field, host.focus);
    fields.set(argument, field);
    const nest = button("quiet", () => {
      change(() => Object.assign(argument, { text: "", own: true, call: (active = emptyCall()) }));
      focusOn(argument.call);
    }, "Put an action here");
    const nests = offer.actions.some((action) => !action.outermost || /^IN:/i.test(action.name));
    return line(keyTitle(argument.key), field, list, element("span", "", remove, ...(nests ? [nest] : [])));
  }

  function drawKeys(call) {
    const buttons = keyNames(call).map((name, i) =>
      button("", () => assign(call, name), ...(i < NUMBERED ? [element("kbd", "", i + 1)] : []), keyTitle(name)),
    );
    const [field, list] = input("New argument", "", [...new Set(allKeys().map((key) => key.name))]);
    field.placeholder = buttons.length ? "Another name" : "Name an argument";
    field.classList.add("new-key");
    onEnter(field, () => (field.value.trim() ? assign(call, field.value.trim()) : host.focus()));
    return line("Add an argument", element("div", "keys", ...buttons, field, list));
  }

  /** The selected words become its value. They replace a guess for the key, and any value that has them. */
  function assign(call, key) {
    const range = host.takeSelection();
    const argument = { key, text: range?.text ?? "", call: null, range, own: true };
    const overlaps = (one) => range && one.range && one.range.begin < range.end && range.begin < one.range.end;
    const isList = keysOf(call).some((known) => known.name === key && known.list);
    const rivals = call.arguments.filter((one) => one.key === key && !one.own && !isList);
    const replaced = call.arguments.filter((one) => overlaps(one) || (rivals.length === 1 && one === rivals[0]));
    replaced.forEach((one) => (one.removed = true));
    active = call;
    change(() => {
      call.arguments = call.arguments.filter((one) => !one.removed);
      const later = call.arguments.findIndex((one) => range && leaves([{ arguments: [one] }])[0]?.range?.begin > range.begin);
      call.arguments.splice(later < 0 ? call.arguments.length : later, 0, argument);
    });
    if (range) host.focus();
    else focusOn(argument);
  }

  function focusOn(part) {
    const field = fields.get(part);
    if (!field?.checkVisibility()) return host.focus();
    field.focus();
    field.select();
  }

  return {
    show(shown, offered) {
      [calls, offer, active] = [shown, offered, shown[0]];
      draw();
    },
    focus: () => focusOn(calls[0]),
    focusNewKey: () => root.querySelector(".active > .line > .keys .new-key").focus(),
    assignNumber(number) {
      const key = keyNames(active)[number - 1];
      if (key) assign(active, key);
    },
  };
}
