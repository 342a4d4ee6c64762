// The sheet through the browser's own printing, put together from what the page already shows.
"use strict";

const printButton = byId("print");

// Each phrase of Latin letters and digits is isolated, or Arabic around it would turn "12×8 mm" round.
function inTypedOrder(text) {
  const leftToRight = (phrase) => `\u2066${phrase.replace(/[٠-٩۰-۹]+/g, "\u200e$&\u200e")}\u2069`;
  if (!/^[^A-Za-z]*[ء-ي]/.test(text)) return leftToRight(text);
  return `\u2067${text.replace(/[-+]?[\w٠-٩۰-۹](?:[^ء-ي،؛()]*[\w٠-٩۰-۹%°²³])?/g, leftToRight)}\u2069`;
}

function printout() {
  const template = byId("printout");
  const sheet = Object.assign(document.createElement("div"), { className: "printout" });
  sheet.append(template.content.cloneNode(true));
  for (const slot of sheet.querySelectorAll("[data-slot]")) {
    const parts = [...byId("solution").querySelectorAll(slot.dataset.slot)];
    slot.replaceWith(...parts.map((part) => part.cloneNode(true)));
  }
  for (const heading of sheet.querySelectorAll("[data-heads]")) {
    heading.hidden = !sheet.querySelector(heading.dataset.heads);
  }
  const typed = (box) => form.elements[`title_block.${box}`].value.trim();
  const title = typed("title") || template.dataset.title;
  for (const cell of sheet.querySelectorAll("[data-box]")) {
    const text = cell.dataset.box === "title" ? title : typed(cell.dataset.box);
    cell.append(inTypedOrder(text));
  }
  setFooter(title, template.dataset.page);
  return sheet;
}

function setFooter(title, wording) {
  const quoted = (text) => `"${CSS.escape(text)}"`;
  const [before, between, after] = wording.split("#").map(quoted);
  const sides = document.dir === "rtl" ? ["right", "left"] : ["left", "right"];
  const { style } = document.documentElement;
  style.setProperty(`--footer-${sides[0]}`, quoted(inTypedOrder(title.slice(0, 70))));
  style.setProperty(`--footer-${sides[1]}`, `${before} counter(page) ${between} counter(pages) ${after}`);
}

const isSolved = () => offline.hidden && Boolean(byId("solution").querySelector(".givens-read"));

// The browser's own menu prints the same sheet. A phone lays it out again long after `afterprint`, so it stays.
addEventListener("beforeprint", () => {
  document.querySelector(".printout")?.remove();
  if (isSolved()) document.body.prepend(printout());
});
form.addEventListener("input", () => document.querySelector(".printout")?.remove());

printButton.hidden = false;
printButton.addEventListener("click", () => {
  if (workspace.classList.contains("stale") && offline.hidden) {
    // The answer to the last edit is on its way, and may have a question to ask.
    document.addEventListener("htmx:afterSettle", () => printButton.click(), { once: true });
  } else if (isSolved()) {
    print();
  } else {
    form.requestSubmit(byId("solve"));
  }
});
