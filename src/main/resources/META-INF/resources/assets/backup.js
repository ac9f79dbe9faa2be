// A download leaves the page as it is, so nothing else would stop its button from spinning.
window.addEventListener("submit", (event) => {
  if (event.target.matches(".download")) {
    setTimeout(() => event.submitter?.removeAttribute("aria-busy"), 5000);
  }
});
