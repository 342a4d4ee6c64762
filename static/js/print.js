// Fetches a PDF in the background, so that its button can show progress and wait out a busy server.
"use strict";

const printing = document.getElementById("printing");
const MOST_TRIES = 40;
const RESTART_SECONDS = 30;
const GATEWAY_FAULTS = [502, 503, 504];

// A lab shares one address, so this is how the server's queues tell its students apart.
if (!/(^|; )browser=/.test(document.cookie)) {
  document.cookie = `browser=${crypto.getRandomValues(new Uint32Array(2)).join("-")}; path=/; samesite=lax`;
}

function requestOf(button) {
  if (button.href) return new Request(button.href);
  const fields = new URLSearchParams(new FormData(button.form, button));
  const method = button.formMethod || button.form.method;
  if (method === "post") return new Request(button.formAction, { method: "POST", body: fields });
  return new Request(`${location.pathname}?${fields}`);
}

function fileName(response) {
  const disposition = response.headers.get("Content-Disposition");
  const encoded = disposition.match(/filename\*=utf-8''(.+)/i);
  return encoded ? decodeURIComponent(encoded[1]) : disposition.match(/filename="(.+)"/)[1];
}

// Gives null if the server is away, as it is while it restarts. A proxy then answers in its place.
async function reply(request) {
  const response = await fetch(request.clone()).catch(() => null);
  return GATEWAY_FAULTS.includes(response?.status) && !response.headers.has("Mihwar-Fault") ? null : response;
}

async function patiently(request) {
  let awaySince = null;
  for (let tries = 1; ; tries++) {
    const response = await reply(request);
    if (response && response.headers.get("Mihwar-Fault") !== "busy") return response;
    awaySince = response ? null : (awaySince ?? Date.now());
    if (tries === MOST_TRIES || (awaySince && Date.now() - awaySince > 1000 * RESTART_SECONDS)) {
      throw new Error("The server stayed busy or away");
    }
    printing.textContent = response ? printing.dataset.waiting : printing.dataset.away;
    // At random, or a whole lab would come back at the same moment.
    const seconds = Number(response?.headers.get("Retry-After") ?? 2) * (0.5 + Math.random());
    await new Promise((resume) => setTimeout(resume, 1000 * seconds));
  }
}

// Gives false if the server has a page to show instead, such as one with errors in the inputs.
async function download(button) {
  const response = await patiently(requestOf(button));
  if (response.status >= 500) throw new Error(response.statusText);
  if (response.headers.get("Content-Type") !== "application/pdf") {
    const fault = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("reason");
    printing.textContent = fault?.textContent ?? "";
    printing.classList.add("failed");
    return Boolean(fault);
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = fileName(response);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  const leftOut = response.headers.get("Mihwar-Left-Out");
  printing.textContent = leftOut ? `${printing.dataset.leftOut} ${decodeURIComponent(leftOut)}` : "";
  return true;
}

document.addEventListener("click", async (event) => {
  const button = event.target.closest(".pdf");
  if (!button || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (button.getAttribute("aria-busy") === "true") return;
  button.setAttribute("aria-busy", "true");
  printing.classList.remove("failed");
  printing.textContent = printing.dataset.working;
  try {
    if (await download(button)) return;
    if (button.href) location.assign(button.href);
    else button.form.requestSubmit(button);
  } catch {
    printing.textContent = printing.dataset.failed;
    printing.classList.add("failed");
  } finally {
    button.removeAttribute("aria-busy");
  }
});
