// The hourly sheet: Enter moves along the row, the arrows up and down a column, and typing is not lost by leaving.
(() => {
  const sheet = document.getElementById("sheet");
  const boxes = [...sheet.querySelectorAll("input[inputmode]")];
  if (boxes.length === 0) return;
  const perRow = sheet.querySelector("tbody tr")?.querySelectorAll("input[inputmode]").length ?? 1;
  const form = sheet.closest("form");

  sheet.addEventListener("keydown", (event) => {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: perRow, ArrowUp: -perRow }[event.key];
    const place = boxes.indexOf(event.target);
    if (!step || place < 0) return;
    event.preventDefault();
    const next = boxes[place + step] ?? (step === 1 ? form.querySelector("button") : null);
    next?.focus();
    next?.select?.();
  });

  const refused = sheet.querySelector("[aria-invalid]");
  refused?.focus();

  let isUnsaved = false;
  form.addEventListener("input", () => (isUnsaved = true));
  form.addEventListener("submit", () => (isUnsaved = false));
  window.addEventListener("beforeunload", (event) => {
    if (isUnsaved) event.preventDefault();
  });
})();
