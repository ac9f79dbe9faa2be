// Keeps what has been typed and not yet saved: opening the camera is enough to make a cheap phone close the browser.

const PREFIX = "tailrace-draft";
/** A reading typed and abandoned must not turn up on next month's round. */
const KEPT_MS = 12 * 3_600_000;

/** @param {HTMLElement} screen */
const controlsOf = (screen) =>
  /** @type {HTMLInputElement[]} */ ([...screen.querySelectorAll("input:not([type=file]), textarea")]);

/** @param {HTMLInputElement} control */
const propertyOf = (control) => (["radio", "checkbox"].includes(control.type) ? "checked" : "value");

/** @param {HTMLElement} screen */
export function keepDraft(screen) {
  const values = controlsOf(screen).map((control) => control[propertyOf(control)]);
  localStorage.setItem(PREFIX + location.hash, JSON.stringify({ at: Date.now(), labels: labelsOf(screen), values }));
}

/**
 * Only into the same form: a checklist may have been changed meanwhile.
 * @param {HTMLElement} screen
 */
export function restoreDraft(screen) {
  const draft = JSON.parse(localStorage.getItem(PREFIX + location.hash) ?? "null");
  if (!draft || Math.abs(Date.now() - draft.at) > KEPT_MS || draft.labels !== labelsOf(screen)) return dropDraft();
  const controls = controlsOf(screen);
  controls.forEach((control, place) => Object.assign(control, { [propertyOf(control)]: draft.values[place] }));
  controls.forEach((control) => control.dispatchEvent(new Event("change", { bubbles: true })));
}

export const dropDraft = () => localStorage.removeItem(PREFIX + location.hash);

export function dropAllDrafts() {
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .forEach((key) => localStorage.removeItem(key));
}

/** @param {HTMLElement} screen */
const labelsOf = (screen) => [...screen.querySelectorAll("legend, label")].map((label) => label.textContent).join();
