// Helps on a checklist and with photos. The pages work without them.

document.addEventListener("input", ({ target }) => {
  const question = target.closest(".question");
  if (target.matches("[data-min], [data-max]")) {
    // With no number or no limit, each comparison is false.
    const value = parseFloat(target.value.replace(",", "."));
    const out = value < parseFloat(target.dataset.min) || value > parseFloat(target.dataset.max);
    question.querySelector(".out-of-range").hidden = !out;
  } else if (target.matches(".no input")) {
    question.querySelector("details").open = true;
  }
});

// The "Go" key of a phone's keypad would hand in a checklist after its first value.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches(".question input:not([type=file])")) {
    event.preventDefault();
    event.target.blur();
  }
});

// A phone's camera takes far more than is needed to show a crack, and every photo goes into the backup.
const LONGEST_SIDE = 1600;
const SMALL_ENOUGH = 500_000;

document.addEventListener("change", async ({ target }) => {
  const photo = target.matches(".question [type=file]") && target.files[0];
  if (!photo || photo.size <= SMALL_ENOUGH) {
    return;
  }
  // What the browser cannot read is sent as it is, and the server says what is wrong with it.
  const picture = await createImageBitmap(photo).catch(() => null);
  if (picture) {
    const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
    const canvas = Object.assign(document.createElement("canvas"), { width: picture.width * scale, height: picture.height * scale });
    canvas.getContext("2d").drawImage(picture, 0, 0, canvas.width, canvas.height);
    const smaller = await new Promise((done) => canvas.toBlob(done, "image/jpeg", 0.8));
    if (smaller && target.files[0] === photo) {
      const files = new DataTransfer();
      files.items.add(new File([smaller], "photo.jpg", { type: "image/jpeg" }));
      target.files = files.files;
    }
  }
});
