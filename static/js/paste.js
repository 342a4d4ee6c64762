// Pasting into a table's cell. It uses the names of calculator.js.
"use strict";

// Pasted into a cell, several lines are the table's rows, and one line of cells fills its row.
form.addEventListener("paste", (event) => {
  const table = event.target.closest(".rows")?.closest(".field");
  const text = event.clipboardData.getData("text");
  if (!table?.querySelector("textarea") || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  if (text.trim().includes("\n")) {
    table.querySelector("textarea").value = text;
    form.requestSubmit(table.querySelector(".paste button"));
    return;
  }
  const boxes = [...event.target.closest("tr").querySelectorAll("input")];
  const cells = text.trim().split("\t");
  boxes.slice(boxes.indexOf(event.target)).forEach((box, index) => (box.value = cells[index] ?? box.value));
  htmx.trigger(form, "solve");
});
