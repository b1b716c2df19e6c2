"use strict";

// Turns the text box of a list into an editable table that takes a paste from a spreadsheet.
// The text box stays, unseen, as what the form sends.
for (const box of document.querySelectorAll("textarea[data-columns]")) {
  const MOST_ROWS = 200; // a longer list is easier to handle, and quicker to draw, as text
  const columns = JSON.parse(box.dataset.columns);
  const holder = Object.assign(document.createElement("div"), { className: "grid-rows" });
  const split = (text) => text.split(/\r\n?|\n/).filter((line) => line.trim()).map((line) => line.split("\t"));
  const blank = () => columns.map(() => "");
  let rows = split(box.value);

  const changed = () => box.dispatchEvent(new Event("input", { bubbles: true }));
  const write = () => {
    box.value = rows.filter((row) => row.some((cell) => cell.trim())).map((row) => row.join("\t")).join("\n");
  };

  function addRow(body, row, index) {
    const line = body.insertRow();
    columns.forEach((column, place) => {
      const cell = Object.assign(document.createElement("input"), { value: row[place] ?? "" });
      cell.setAttribute("aria-label", `${column}, row ${index + 1}`);
      cell.addEventListener("input", () => {
        row[place] = cell.value;
        if (index === rows.length - 1) addRow(body, (rows[index + 1] = blank()), index + 1);
        write();
      });
      cell.addEventListener("paste", (event) => paste(event, index, place));
      line.insertCell().append(cell);
    });
    const remove = Object.assign(document.createElement("button"), { type: "button", textContent: "×" });
    remove.setAttribute("aria-label", `Remove row ${index + 1}`);
    remove.addEventListener("click", () => {
      rows.splice(index, 1);
      write();
      draw(index, 0);
      changed();
    });
    line.insertCell().append(remove);
  }

  function paste(event, index, place) {
    const text = event.clipboardData.getData("text");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    split(text).forEach((cells, down) => (rows[index + down] ??= blank()).splice(place, cells.length, ...cells));
    write();
    draw(index, place);
    changed();
  }

  function draw(index, place) {
    rows = rows.filter((row) => row.some((cell) => cell.trim()));
    // Whatever a table could not show in full stays as text, so that nothing is sent unseen.
    const asText = rows.length > MOST_ROWS || rows.some((row) => row.length > columns.length);
    box.hidden = !asText;
    holder.replaceChildren();
    if (asText) return;
    rows.push(blank());
    const table = holder.appendChild(document.createElement("table"));
    const head = table.createTHead().insertRow();
    for (const column of columns) head.append(Object.assign(document.createElement("th"), { textContent: column }));
    const body = table.createTBody();
    rows.forEach((row, at) => addRow(body, row, at));
    body.rows[index]?.cells[place].firstChild.focus();
  }

  box.addEventListener("change", () => {
    rows = split(box.value);
    draw();
  });
  box.after(holder);
  draw();
}
