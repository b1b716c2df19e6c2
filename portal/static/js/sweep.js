"use strict";

// Choosing an input offers values to start from, unless some have been typed.
const start = document.querySelector("form.sweep");
if (start) {
  const suggestions = JSON.parse(start.dataset.suggestions);
  for (const row of start.querySelectorAll(".axis")) {
    const [chosen, values] = row.querySelectorAll("select, input");
    let offered = "";
    chosen.addEventListener("change", () => {
      if (values.value === offered || !chosen.value) {
        values.value = offered = suggestions[chosen.value] ?? "";
      }
    });
  }
}

// Changing how the results are looked at redraws them in place.
document.addEventListener("change", async ({ target }) => {
  const form = target.closest("#outlook");
  if (!form) return;
  const address = `${form.getAttribute("action")}?${new URLSearchParams(new FormData(form))}`;
  history.replaceState(null, "", address);
  await htmx.ajax("GET", address, { source: form, target: form, select: "#outlook", swap: "outerHTML" });
});
