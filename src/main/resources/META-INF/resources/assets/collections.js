// Typing replaces the suggested amount.
document.querySelector(".pay #f-amount")?.select();

// The arrow keys move between the search box and the customers that it found.
document.addEventListener("keydown", (event) => {
  const stops = [...document.querySelectorAll(".desk-search input, .payers a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && stops.includes(event.target)) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  }
});
