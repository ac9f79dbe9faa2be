// Small helps for every page. Each page works without them.
document.documentElement.classList.add("scripted");

document.querySelector(".menu-button")?.addEventListener("click", (event) => {
  const open = document.getElementById("menu").classList.toggle("open");
  event.currentTarget.setAttribute("aria-expanded", open);
});

// A form marked "auto" is a filter: choosing is enough.
document.addEventListener("change", (event) => event.target.closest("form.auto")?.submit());

// The server ignores a second click; this shows that the first was heard.
document.addEventListener("submit", (event) => {
  if (event.target.method === "post" && !event.defaultPrevented) {
    event.submitter?.setAttribute("aria-busy", "true");
    // A page with long work starts asking for its progress on this.
    document.body.dispatchEvent(new Event("working"));
  } else if (event.target.dataset.starts) {
    document.body.dispatchEvent(new Event(event.target.dataset.starts));
  }
});
window.addEventListener("pageshow", () => {
  document.querySelectorAll("button[aria-busy]").forEach((button) => button.removeAttribute("aria-busy"));
});

const wrong = document.querySelector("[aria-invalid=true]");
wrong?.closest("details")?.setAttribute("open", "");
wrong?.focus();
