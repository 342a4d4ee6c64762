// A verdict must not stand beside an answer that has since changed, and the answer keeps itself.
"use strict";

let keeping;

document.getElementById("answers").addEventListener("input", ({ target }) => {
  const row = target.closest(".asked");
  row.className = "asked";
  row.querySelector(".comment")?.remove();
  clearTimeout(keeping);
  keeping = setTimeout(sendDraft, 600);
});
