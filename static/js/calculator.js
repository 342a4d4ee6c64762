// Conveniences for the calculator page. Everything works without them.
"use strict";

const form = document.getElementById("problem");
const byId = (id) => document.getElementById(id);
const workspace = byId("main");
let pendingAction = null;
let nextActions = []; // pressed while the one before was still on its way
let openGroups = [];

function showFieldsThatApply() {
  for (const field of form.querySelectorAll("[data-when]")) {
    field.hidden = !field.dataset.values.split(" ").includes(form.elements[field.dataset.when].value);
  }
  for (const group of form.querySelectorAll(".group")) {
    group.hidden = !group.querySelector(".field:not([hidden])");
  }
}

function reflectStatuses() {
  for (const status of form.querySelectorAll(".status")) {
    const name = status.id.replace("status-", "");
    const [input, menu] = [byId(`input-${name}`), byId(`unit-${name}`)];
    const failed = Boolean(status.querySelector(".error"));
    if (input?.matches("input, select, textarea")) {
      input.setAttribute("aria-invalid", failed);
      input.dataset.state = status.dataset.state || "";
    }
    if (failed) status.closest("details")?.setAttribute("open", "");
    // The menu follows a unit that was typed, and goes blank if it does not list that unit.
    if (menu && status.dataset.unit) menu.value = status.dataset.unit;
  }
  for (const applied of form.querySelectorAll(".picked")) {
    applied.previousElementSibling.value = applied.value;
  }
}

form.addEventListener("input", ({ target }) => {
  // A reply that is on its way belongs to older inputs, and could redraw the form with them.
  htmx.trigger(form, "htmx:abort");
  workspace.classList.add("stale");
  // Choosing a unit from the menu replaces one that was typed in the box.
  const name = target.id.replace("unit-", "");
  const typed = target.matches(".unit") && byId(`status-${name}`)?.dataset.number;
  if (typed) byId(`input-${name}`).value = typed;
  showFieldsThatApply();
  for (const label of target.matches(".rows .unit") ? form.querySelectorAll(`[data-unit-of="${target.id}"]`) : []) {
    label.textContent = target.selectedOptions[0].text;
  }
});

form.addEventListener("submit", (event) => {
  const button = event.submitter;
  if (!["enter", "solve"].includes(button.id) && button.name !== "action") return;
  event.preventDefault();
  if (button.name !== "action") {
    form.classList.add("insisting");
    if (button.id === "solve") byId("solution").scrollIntoView();
  } else if (pendingAction) {
    // After a removal the rows have other numbers, so a press that names one would hit another.
    if (button.value.startsWith("add.") || !pendingAction.startsWith("remove.")) nextActions.push(button.value);
    return;
  } else {
    pendingAction = button.value;
  }
  htmx.trigger(form, "solve");
});

// On a phone the form and the solution are one tap apart, and the form opens where it was left.
let placeInForm = null;
byId("headline").addEventListener("click", () => (placeInForm = scrollY));
byId("back").addEventListener("click", (event) => {
  if (placeInForm === null) return;
  event.preventDefault();
  scrollTo(0, placeInForm);
});

form.addEventListener("htmx:configRequest", ({ detail }) => {
  detail.path = detail.path.split("#")[0]; // a button's anchor is for a page that reloads; this one stays put
  if (pendingAction) detail.formData.set("action", pendingAction);
  else detail.formData.delete("action");
  for (const name of [...detail.formData.keys()]) {
    if (name.startsWith("title_block.")) detail.formData.delete(name);
  }
});

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!detail.shouldSwap) return;
  // The reply brings only the statuses that have something to say.
  for (const status of form.querySelectorAll(".status")) {
    status.textContent = "";
    for (const name of ["state", "unit", "number"]) delete status.dataset[name];
  }
  openGroups = [...form.querySelectorAll("details.group[open]")].map((group) => group.id);
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.id !== "solution") return;
  for (const id of openGroups) byId(id)?.setAttribute("open", "");
  if (pendingAction?.startsWith("add.")) {
    const table = byId(`add-${pendingAction.slice(4)}`).closest(".field");
    table.querySelector("tbody:last-child :is(input, select)").focus();
  }
  if (pendingAction?.startsWith("own.")) byId(`input-overrides.${pendingAction.slice(4).split("=")[0]}`)?.focus();
  workspace.classList.remove("stale");
  byId("headline").hidden = false;
  reflectStatuses();
  pendingAction = nextActions.shift();
  if (pendingAction) setTimeout(() => htmx.trigger(form, "solve"));
});

// An answer must never stand beside inputs that it does not belong to.
for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
  document.addEventListener(failure, () => {
    byId("headline").hidden = true;
    [pendingAction, nextActions] = [null, []];
  });
}

document.addEventListener("click", (event) => {
  const share = event.target.closest("a#share");
  if (!share) return;
  // navigator.clipboard needs HTTPS, which a lab's server rarely has.
  const copy = (copying) => {
    copying.clipboardData.setData("text/plain", share.href);
    copying.preventDefault();
  };
  document.addEventListener("copy", copy);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", copy);
  if (!copied) return;
  event.preventDefault();
  share.textContent = share.dataset.copied;
});

// A page that answers a submitted form has no address of its own until it is given one.
if (form.dataset.link) history.replaceState(null, "", form.dataset.link);
