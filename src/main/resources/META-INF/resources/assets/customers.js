// Asks for lamps or a rating only when the chosen tariff charges by them.
const tariff = document.getElementById("f-terms.tariff");

function showWhatTheTariffNeeds() {
  document.querySelectorAll(".for-tariffs").forEach((part) => {
    part.hidden = ![...part.querySelectorAll("data")].some((code) => code.value === tariff.value);
    part.querySelector("input").disabled = part.hidden;
  });
}

if (tariff) {
  tariff.addEventListener("change", showWhatTheTariffNeeds);
  showWhatTheTariffNeeds();
}
