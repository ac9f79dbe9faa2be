// Adds up the count as it is typed. The server adds it up again, exactly.
const tally = document.querySelector(".tally");
const decimals = (tally.dataset.expected.split(".")[1] ?? "").length;
const units = (text) => Math.round(Number(text) * 10 ** decimals);
const shown = (amount) =>
  (amount / 10 ** decimals).toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

function addUp() {
  const form = tally.closest("form");
  const loose = form.elements.loose.value.replace(/\s|,(?=\d{3})/g, "").replace(",", ".");
  let total = units(loose);
  for (const input of form.querySelectorAll("[data-piece]")) {
    const amount = units(input.dataset.piece) * Number(input.value);
    input.closest("tr").querySelector("output").textContent = amount ? shown(amount) : "";
    total += amount;
  }
  const difference = total - units(tally.dataset.expected);
  const words = tally.dataset[difference === 0 ? "right" : difference < 0 ? "short" : "over"];
  tally.hidden = Number.isNaN(total);
  tally.textContent = words.replace("%1", shown(total)).replace("%2", shown(Math.abs(difference)));
  tally.classList.toggle("good", difference === 0);
}

document.addEventListener("input", addUp);
addUp();
