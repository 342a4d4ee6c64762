// Conveniences for formulas, unknowns and lines. Everything works without them.
"use strict";

const WIDE_FROM = 11; // characters, as in Box.is_wide
const FEW_LINES = 3; // their previews are in sight without help
const visited = new WeakSet();

// A palette's key goes in at the caret. Without a script, the server adds it at the end.
form.addEventListener("click", (event) => {
  const key = event.target.closest(".palette button");
  if (!key) return;
  event.preventDefault();
  const editor = key.closest(".field").querySelector("textarea");
  if (!visited.has(editor)) editor.setSelectionRange(editor.value.length, editor.value.length);
  editor.focus();
  // execCommand keeps the browser's undo, and sends the input event.
  document.execCommand("insertText", false, key.value.slice(key.value.indexOf("=") + 1));
});

form.addEventListener("focusin", ({ target }) => visited.add(target));

// Under a long editor the previews are out of sight, so the line at the caret is repeated next to it.
function showLineAtCaret(editor) {
  let copy = editor.parentElement.querySelector(".at-caret");
  if (!copy) {
    if (editor !== document.activeElement || editor.value.split("\n").length <= FEW_LINES) return;
    copy = Object.assign(document.createElement("ol"), { className: "previews at-caret", dir: "ltr", ariaHidden: "true" });
    editor.after(copy);
  }
  const index = editor.value.slice(0, editor.selectionStart).split("\n").length - 1;
  const line = byId(`input-${editor.name}.${index}`)?.cloneNode(true);
  line?.removeAttribute("id");
  line?.querySelectorAll("a").forEach((link) => (link.tabIndex = -1));
  copy.replaceChildren(line ?? "");
}

for (const change of ["selectionchange", "htmx:afterSettle"]) {
  document.addEventListener(change, () => form.querySelectorAll(".editor").forEach(showLineAtCaret));
}

// The box keeps the focus, and a phone its keyboard.
form.addEventListener("mousedown", (event) => {
  if (event.target.closest(".palette button, .rows .find")) event.preventDefault();
});

form.addEventListener("input", ({ target }) => {
  byId(`find-${target.name}`)?.setAttribute("aria-pressed", /^\s*[?؟]/.test(target.value));
  // It only ever widens, so that a box does not jump about under the caret.
  if (target.matches("input[type=text]") && target.value.length >= WIDE_FROM) {
    target.closest(".field.text")?.classList.add("wide");
  }
});

byId("to-ask").addEventListener("click", () => (byId("group-ask").open = true));

// A phone's number pad has no letters or signs.
const letters = byId("letters");
if (letters) {
  letters.hidden = !matchMedia("(hover: none)").matches;
  letters.addEventListener("click", () => {
    const offerLetters = () => form.querySelectorAll("[inputmode]").forEach((box) => box.removeAttribute("inputmode"));
    offerLetters();
    document.addEventListener("htmx:afterSettle", offerLetters);
    letters.hidden = true;
  });
}
