// A price that is filled in is never left folded away.
for (const fold of document.querySelectorAll("form.tariff details")) {
  fold.open ||= [...fold.querySelectorAll("input")].some((box) => box.value || box.ariaInvalid);
}
