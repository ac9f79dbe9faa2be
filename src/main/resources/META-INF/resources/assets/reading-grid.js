// The reading grid: moves on by the keyboard, and saves each row as it is left. The server judges every value.
(() => {
  const round = document.getElementById("round");
  const form = round?.closest("form");
  if (!form?.elements.date) return;

  const CHECK_AFTER_MS = 150;
  const GIVE_UP_AFTER_MS = 15000;
  const RETRY_EVERY_MS = 5000;

  const rows = [...round.children];
  const boxesOf = (within) => [...within.querySelectorAll("input[data-part]")];
  const boxes = boxesOf(round);
  const typed = (row) => boxesOf(row).map((box) => box.value.trim()).join("|");
  const stored = (row) => row.querySelector("input[type=hidden]");
  const isBlank = (values) => /^\|*$/.test(values);
  const isUnsaved = (row) => !isBlank(typed(row)) && typed(row) !== stored(row).value;
  const useOf = (row) => row.querySelector(".use");

  /** What each row said when it was last saved, to put back when typing is undone. */
  const savedUse = new Map(
    rows
      .filter((row) => row.dataset.state === "saved")
      .map((row) => [row, { use: useOf(row).textContent, tone: useOf(row).classList[1] ?? "" }]),
  );
  /** Rows that did not reach the server. */
  const unsent = new Set();
  /** Saves go one at a time, so that a row's later value is never overtaken by its earlier one. */
  let saves = Promise.resolve();
  let checkTimer;

  function showState(row, state) {
    row.dataset.state = state;
    row.querySelector(".state").textContent = state ? round.dataset[state] : "";
    boxesOf(row).forEach((box) => (box.ariaInvalid = state === "refused" ? "true" : null));
  }

  function showUse(row, { use, tone }) {
    useOf(row).textContent = use;
    useOf(row).className = `use ${tone}`;
  }

  function showStored(row) {
    showState(row, savedUse.has(row) ? "saved" : "");
    showUse(row, savedUse.get(row) ?? { use: "", tone: "" });
  }

  function markUnsent(row, isUnsent) {
    unsent[isUnsent ? "add" : "delete"](row);
    document.getElementById("unsaved").hidden = unsent.size === 0;
  }

  function countRead(row) {
    if (!row.hasAttribute("data-unread")) return;
    row.removeAttribute("data-unread");
    const route = document.querySelector(".routes [aria-current]");
    const words = route.querySelector("[data-words]");
    words.textContent = words.dataset.words.replace("@", ++route.querySelector("progress").value);
  }

  async function send(row, save) {
    const { _csrf, date } = form.elements;
    const body = new URLSearchParams({ _csrf: _csrf.value, date: date.value, meter: row.dataset.meter, save });
    boxesOf(row).forEach((box) => body.set(`row.${box.dataset.part}`, box.value));
    const giveUp = new AbortController();
    setTimeout(() => giveUp.abort(), GIVE_UP_AFTER_MS);
    // The header gets a plain refusal, not the login page, when the session has ended.
    const headers = { "HX-Request": "true" };
    const reply = await fetch(round.dataset.url, { method: "POST", body, headers, signal: giveUp.signal });
    if (!reply.ok) throw new Error(reply.statusText);
    return reply.json();
  }

  async function check(row) {
    const values = typed(row);
    const reply = await send(row, false).catch(() => null);
    if (reply && typed(row) === values && ["typed", "saving"].includes(row.dataset.state)) showUse(row, reply);
  }

  async function store(row) {
    if (!isUnsaved(row)) return markUnsent(row, false);
    const values = typed(row);
    const reply = await send(row, true).catch(() => null);
    markUnsent(row, reply === null);
    if (reply?.saved) {
      stored(row).value = values;
      savedUse.set(row, reply);
      countRead(row);
    }
    if (typed(row) === values) {
      showState(row, reply?.saved ? "saved" : "refused");
      if (reply) showUse(row, reply);
    } else if (isUnsaved(row)) {
      showState(row, "typed");
    }
  }

  function save(row) {
    saves = saves.then(() => store(row));
  }

  function leave(row) {
    if (isBlank(typed(row)) && !isBlank(stored(row).value)) {
      // Emptying a box withdraws nothing, so it must not look as if it had.
      stored(row).value.split("|").forEach((value, place) => (boxesOf(row)[place].value = value));
      showStored(row);
      showUse(row, { use: round.dataset.kept, tone: "warn" });
    } else if (isUnsaved(row)) {
      showState(row, "saving");
    }
    save(row);
  }

  round.addEventListener("input", (event) => {
    const row = event.target.closest("li");
    clearTimeout(checkTimer);
    if (isUnsaved(row)) {
      showState(row, "typed");
      checkTimer = setTimeout(() => check(row), CHECK_AFTER_MS);
    } else {
      showStored(row);
    }
  });

  round.addEventListener("focusout", (event) => {
    const row = event.target.closest("li");
    if (!boxesOf(row).includes(event.relatedTarget)) leave(row);
  });

  round.addEventListener("keydown", (event) => {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    const place = boxes.indexOf(event.target);
    if (!step || place < 0) return;
    event.preventDefault();
    const next = boxes[place + step];
    next?.focus();
    next?.select();
    if (!next) leave(event.target.closest("li"));
  });

  // A row that was refused for its date gets another chance.
  form.elements.date.addEventListener("blur", () => rows.filter(isUnsaved).forEach(leave));

  (function retry() {
    [...unsent].filter((row) => row.dataset.state === "refused").forEach(save);
    saves.then(() => setTimeout(retry, RETRY_EVERY_MS));
  })();

  let isSubmitting = false;
  form.addEventListener("submit", () => (isSubmitting = true));
  window.addEventListener("beforeunload", (event) => {
    if (!isSubmitting && rows.some(isUnsaved)) event.preventDefault();
  });

  // Only with a keyboard at hand: on a phone, the keys would cover the page.
  if (matchMedia("(pointer: fine)").matches && !round.querySelector("[aria-invalid]")) {
    round.querySelector("[data-unread] input")?.focus({ preventScroll: true });
  }
})();
