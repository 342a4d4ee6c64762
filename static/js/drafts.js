// An edit that the server has not seen yet still reaches its draft when the student leaves the page.
"use strict";

const drafted = document.querySelector("form[hx-post]");
let isDraftBehind = false;

function sendDraft() {
  if (!isDraftBehind) return;
  isDraftBehind = false;
  const body = new URLSearchParams(new FormData(drafted));
  body.set("page.keep", "1");
  const address = drafted.getAttribute("hx-post");
  fetch(address, { method: "POST", body, headers: { "HX-Request": "true" }, keepalive: true }).catch(() => {});
}

drafted.addEventListener("input", () => (isDraftBehind = true));
drafted.addEventListener("submit", (event) => (isDraftBehind = isDraftBehind && event.defaultPrevented));
document.addEventListener("htmx:beforeRequest", () => (isDraftBehind = false));
addEventListener("beforeunload", sendDraft);
addEventListener("pagehide", sendDraft);
