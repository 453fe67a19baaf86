// Edits a meaning as a form or as text. The server turns each into the other, and checks it.
import { $, call, element, following, onEnter, setText } from "./dom.js";
import { bare, callForm, emptyCall, leaves } from "./form.js";
import { hasModel, teach } from "./status.js";
import { wordPicker } from "./words.js";

const HINTS = {
  idle: "Select words in the sentence to fill an argument: click the first and the last, or use → and Shift+→.",
  picking: (text) => `What is “${text}”? Choose an argument or press its number. For a new one, press Enter and name it.`,
};

/** What forms there are; null if meanings have to be typed. */
let offer = null;

export async function refreshOffer() {
  offer = (await teach("form")).form;
}

/**
 * A draft has a text and, if a form can hold it, calls. The one that was edited last counts.
 * The host hears of each edit, of a selection, and of Enter.
 */
export function createEditor(root, host) {
  root.append($("editor").content.cloneNode(true));
  const part = (name) => root.querySelector(`.${name}`);
  let draft = { text: "", calls: null, byForm: false };
  let edits = 0;

  const picker = wordPicker(part("words"), (range) => {
    root.classList.toggle("picking", Boolean(range));
    setText(part("hint"), range ? HINTS.picking(range.text) : HINTS.idle);
    if (range) host.selected?.();
  });
  const form = callForm(part("calls"), {
    changed: () => edited(true),
    focus: () => part("words").focus(),
    takeSelection() {
      const range = picker.selection();
      picker.clear();
      return range;
    },
  });

  const isBlank = () => (draft.byForm ? draft.calls.every((one) => !one.action.trim() && !one.arguments.length) : !draft.text.trim());
  const judge = () => (draft.byForm ? teach("compose", { calls: draft.calls.map(bare) }) : teach("check", { meaning: draft.text }));

  function edited(byForm) {
    Object.assign(draft, { byForm, text: part("text").value });
    edits++;
    picker.mark(leaves(draft.calls ?? []));
    host.edited(draft);
    check();
  }

  function showForm() {
    const usable = Boolean(offer && draft.calls);
    part("calls").hidden = part("hint").hidden = !offer;
    part("calls").inert = !usable;
    part("words").classList.toggle("pickable", usable);
    part("text-title").textContent = offer ? "Or type the meaning" : "Meaning";
    if (offer) form.show(draft.calls ?? [emptyCall()], offer);
    picker.mark(leaves(draft.calls ?? []));
  }

  const check = following(async () => {
    const asked = edits;
    const verdict = isBlank() ? { kind: "BLANK", meaning: "", form: [emptyCall()] } : await judge();
    if (asked !== edits) return;
    if (draft.byForm) {
      part("text").value = draft.text = verdict.meaning;
    } else {
      const calls = verdict.meaning === "-" ? [emptyCall()] : verdict.form;
      if (JSON.stringify(calls) !== JSON.stringify(draft.calls?.map(bare) ?? null)) {
        draft.calls = calls;
        showForm();
      }
    }
    showVerdict(verdict);
    if (verdict.kind === "VALID" && !offer) sayBack(verdict.meaning, asked);
  });

  function showVerdict({ kind, meaning, cause }) {
    part("text").ariaInvalid = kind === "REJECTED";
    const texts = {
      BLANK: "",
      VALID: meaning === "-" ? "The sentence means nothing." : "",
      NEW: offer ? "Some of this is new, and will be learned." : `Some of this is new, and will be learned (${cause}).`,
      REJECTED: draft.byForm ? cause?.replace(/^column \d+: /, "") : cause,
    };
    part("verdict").replaceChildren(element("p", kind === "REJECTED" ? "rejected" : "muted", texts[kind]));
    const column = kind === "REJECTED" && cause.match(/^column (\d+)/);
    if (column) part("verdict").append(pointAt(meaning, Number(column[1]) - 1));
  }

  /** A help for those who cannot read the notation, which may well fail before the model knows it. */
  async function sayBack(meaning, asked) {
    const saying = hasModel() && (await call("v1/say", { meaning }).catch(() => null));
    if (saying?.confirmed && asked === edits) {
      part("verdict").replaceChildren(element("p", "muted", `In words: ${saying.sentence}`));
    }
  }

  part("text").addEventListener("input", () => edited(false));
  onEnter(part("text"), host.save);
  onEnter(part("words"), () => (picker.selection() ? form.focusNewKey() : host.save()));
  part("words").addEventListener("keydown", (event) => {
    if (/^[1-9]$/.test(event.key) && root.matches(".expanded") && draft.calls && !(event.ctrlKey || event.metaKey || event.altKey)) {
      event.preventDefault();
      form.assignNumber(Number(event.key));
    } else if (event.key === "Escape" && picker.selection()) {
      event.preventDefault();
      picker.clear();
    }
  });

  return {
    /** The draft is copied. Its calls may be missing, and are then asked for. */
    open(sentence, { text, calls, byForm = false }) {
      draft = structuredClone({ text, calls: calls ?? (text ? null : [emptyCall()]), byForm });
      edits++;
      part("text").value = text;
      part("verdict").replaceChildren();
      picker.show(sentence);
      picker.clear();
      showForm();
    },
    reword(sentence) {
      picker.show(sentence);
      picker.mark(leaves(draft.calls ?? []));
    },
    expand(expanded) {
      root.classList.toggle("expanded", expanded);
      part("panel").hidden = !expanded;
      return expanded && check();
    },
    focusWords: () => part("words").focus(),
    focus: () => (offer && draft.calls ? form.focus() : part("text").focus()),
    /** That of the very last edit; empty if there is none. */
    meaning: async () => (isBlank() ? "" : draft.byForm ? (await judge()).meaning : draft.text),
  };
}

function pointAt(meaning, at) {
  const token = meaning.slice(at).match(/^([\p{L}\p{N}_-]+|.?)/su)[0];
  const fault = element("mark", "del", token || "\u00a0");
  return element("code", "", meaning.slice(0, at), fault, meaning.slice(at + token.length));
}
