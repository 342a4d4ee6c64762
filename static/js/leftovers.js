// Values left from an example: which boxes the student has typed in, and the question before printing or saving.
"use strict";

let interrupted = null;

// A value that is typed again is the student's own, even if it is the example's too.
form.addEventListener("input", ({ target }) => {
  const retyped = form.elements["page.retyped"];
  if (!retyped || !byId(`status-${target.name}`)) return;
  retyped.value = [...new Set([...retyped.value.split(","), target.name])].filter(Boolean).join(",");
  delete target.dataset.state;
});

// In the capturing phase, so that it comes before the button's own work.
document.addEventListener(
  "click",
  (event) => {
    const [button, asking] = [event.target.closest(".final, .asking button"), byId("asking")];
    if (!button || !asking?.showModal || form.elements["page.kept"].value) return;
    if (button.matches(".final")) {
      event.preventDefault();
      event.stopPropagation();
      interrupted = button;
      asking.close();
      asking.showModal();
      return;
    }
    asking.close();
    if (button.id !== "go-on") return;
    form.elements["page.kept"].value = "1";
    if (!interrupted) return;
    event.preventDefault();
    htmx.trigger(form, "solve");
    interrupted.click();
  },
  true,
);
