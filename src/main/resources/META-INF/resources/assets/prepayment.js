// The simulated meter's keys type into its token field.
document.querySelector(".keypad")?.addEventListener("click", (event) => {
  const key = event.target.dataset.key;
  const field = document.getElementById("token");
  if (key) {
    field.value = key === "back" ? field.value.slice(0, -1) : field.value + key;
  }
});
