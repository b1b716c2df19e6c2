"use strict";

// Keeps a generated form in step with the server without replacing any control, so that focus and
// the caret stay where they are.
function showFormState(form, state) {
  for (const row of form.querySelectorAll("[data-control]")) {
    const name = row.dataset.control;
    const control = form.elements[name];
    const error = state.errors[name] ?? "";
    row.hidden = state.hidden.includes(name) && !error;
    row.querySelector(".error").textContent = error;
    if (error) {
      control.setAttribute("aria-invalid", "true");
      row.closest("details")?.setAttribute("open", "");
    } else {
      control.removeAttribute("aria-invalid");
    }
    if (name in state.placeholders) control.placeholder = state.placeholders[name];
  }
}

// A list of usual grades can be swapped for a box that takes any.
for (const select of document.querySelectorAll("select[data-open-ended]")) {
  const other = new Option("Other…", "other");
  let last = select.value;
  select.add(other);
  select.addEventListener("input", () => {
    if (!other.selected) {
      last = select.value;
      return;
    }
    const input = document.createElement("input");
    for (const name of ["id", "name", "aria-describedby"]) {
      input.setAttribute(name, select.getAttribute(name));
    }
    input.value = last;
    select.replaceWith(input);
    input.focus();
    input.select();
  });
}
