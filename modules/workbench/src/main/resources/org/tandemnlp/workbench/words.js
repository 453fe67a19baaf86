// A sentence whose words can be selected by pointer, touch or arrow keys.
import { element, keyTitle } from "./dom.js";

const SEGMENTER = new Intl.Segmenter(undefined, { granularity: "word" });

export function wordPicker(root, onSelect) {
  let sentence = "";
  /** Words and the gaps between them, each with its offsets. */
  let pieces = [];
  let words = [];
  let anchor = -1;
  let head = -1;
  let pressed = -1;
  let dragged = false;
  /** Where the arrow keys go on from, once a selection is gone. */
  let resume = -1;

  function selection() {
    if (head < 0) return null;
    const { begin } = words[Math.min(anchor, head)];
    const { end } = words[Math.max(anchor, head)];
    return { begin, end, text: sentence.slice(begin, end) };
  }

  function select(from, to) {
    resume = Math.max(anchor, head, to < 0 ? resume : -1);
    [anchor, head] = [from, to];
    const range = selection();
    for (const piece of pieces) piece.node.classList.toggle("selected", isWithin(piece, range));
    onSelect(range);
  }

  const isWithin = (piece, range) => Boolean(range) && range.begin <= piece.begin && piece.end <= range.end;
  const wordAt = (event) => (root.matches(".pickable") ? words.findIndex((word) => word.node === event.target) : -1);

  /** The first whole words with a text that are not taken yet. */
  function find(text, taken) {
    const wanted = text.trim().toLowerCase();
    return words
      .map(({ begin }) => ({ begin, end: begin + wanted.length }))
      .filter(({ begin, end }) => sentence.slice(begin, end).toLowerCase() === wanted && words.some((word) => word.end === end))
      .find((range) => !taken.some((other) => other.begin < range.end && range.begin < other.end));
  }

  root.addEventListener("pointerdown", (event) => ([pressed, dragged] = [wordAt(event), false]));
  root.addEventListener("pointerover", (event) => {
    const at = wordAt(event);
    if (event.buttons === 1 && pressed >= 0 && at >= 0 && (dragged || at !== pressed)) {
      dragged = true;
      select(pressed, at);
    }
  });
  root.addEventListener("click", (event) => {
    const at = wordAt(event);
    if (at < 0 || dragged) return;
    if (isWithin(words[at], selection())) select(-1, -1);
    else select(head < 0 ? at : anchor, at);
  });
  root.addEventListener("keydown", (event) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key] * (root.matches(":dir(rtl)") ? -1 : 1);
    if (!way || event.altKey || !root.matches(".pickable") || words.length === 0) return;
    event.preventDefault();
    const from = head >= 0 ? head : resume < 0 && way < 0 ? words.length : resume;
    const to = Math.max(0, Math.min(words.length - 1, from + way));
    select(event.shiftKey && head >= 0 ? anchor : to, to);
  });

  return {
    selection,
    clear: () => select(-1, -1),

    show(text) {
      sentence = text;
      pieces = [...SEGMENTER.segment(text)].map(({ segment, index }) => ({
        begin: index,
        end: index + segment.length,
        node: element("span", segment.trim() ? "word" : "word gap", segment),
      }));
      words = pieces.filter((piece) => !piece.node.matches(".gap"));
      anchor = head = resume = -1;
      root.replaceChildren(...pieces.map((piece) => piece.node));
    },

    /** Underlines the words of each argument, and notes in it where they are. */
    mark(filled) {
      const taken = [];
      for (const { node } of pieces) {
        node.classList.remove("taken");
        delete node.dataset.key;
      }
      for (const argument of filled) {
        const chosen = argument.range?.text === argument.text && sentence.startsWith(argument.text, argument.range.begin);
        argument.range = chosen ? argument.range : find(argument.text, taken);
        const covered = pieces.filter((piece) => isWithin(piece, argument.range));
        covered.forEach((piece) => piece.node.classList.add("taken"));
        if (covered.length) {
          covered[0].node.dataset.key = keyTitle(argument.key);
          taken.push(argument.range);
        }
      }
      // A name may reach as far as the next one.
      const named = pieces.filter((piece) => piece.node.dataset.key);
      named.forEach(({ node, begin }, i) => node.style.setProperty("--room", (named[i + 1]?.begin ?? sentence.length + 2) - begin));
    },
  };
}
