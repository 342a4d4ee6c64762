// Cells pasted into a table go through its paste box, starting at the focused cell. It uses calculator.js's names.
"use strict";

let pastedInto = null;

form.addEventListener("paste", (event) => {
  const cell = event.target.closest(".rows") && event.target.name?.match(/^(\w+)\.(\d+)\.(\w+)$/);
  const text = event.clipboardData.getData("text");
  // A spreadsheet ends even one cell with a new line.
  if (!cell || !/[\t\n|]|\d {2,}[-\d]/.test(text.replace(/[\r\n]+$/, ""))) return;
  event.preventDefault();
  const [, table, row, column] = cell;
  form.elements[`${table}.paste`].value = text;
  form.elements[`${table}.paste_row`].value = Number(row) + 1;
  const columns = form.elements[`${table}.paste_column`];
  if (columns) columns.selectedIndex = Math.max([...columns.options].findIndex(({ value }) => value === column), 0);
  form.requestSubmit(byId(`paste-${table}`));
});

form.addEventListener("submit", ({ submitter }) => {
  pastedInto = submitter?.value.match(/^paste\.(\w+)/)?.[1];
});

// Under a long table, the account of the paste or its question would be out of sight.
document.addEventListener("htmx:afterSettle", ({ target }) => {
  if (target.id !== "solution" || !pastedInto) return;
  (byId(`pasted-${pastedInto}`) ?? byId(`paste-${pastedInto}`).parentElement).scrollIntoView({ block: "nearest" });
  pastedInto = null;
});
