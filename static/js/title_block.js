// Remembers the title block as it is typed, in the two cookies that calculators/web/visit.py reads.
"use strict";

const settings = byId("title-block");
const rememberedBoxes = [...settings.querySelectorAll("input:not([name$='.title'])")];

function rememberTitleBlock() {
  const pairs = rememberedBoxes.filter((box) => box.value.trim()).map((box) => [box.name.split(".")[1], box.value]);
  const options = `path=/; samesite=lax${location.protocol === "https:" ? "; secure" : ""}`;
  document.cookie = `title_block=${new URLSearchParams(pairs)}; ${options}${pairs.length ? "" : "; max-age=0"}`;
  document.cookie = `title_block_recent=1; ${options}; max-age=${pairs.length ? settings.dataset.idle : 0}`;
}

settings.addEventListener("input", ({ target }) => {
  if (target.id === "detail") form.dispatchEvent(new Event("input"));
  else rememberTitleBlock();
});

byId("forget").hidden = !document.cookie.includes("title_block_recent=");
byId("forget").addEventListener("click", () => {
  for (const box of rememberedBoxes) box.value = "";
  rememberTitleBlock();
  byId("forget").hidden = true;
  rememberedBoxes[0].focus();
});
