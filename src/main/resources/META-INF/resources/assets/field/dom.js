// Builds the page. Text only ever goes in as text, so a name cannot become markup.
import { dropDraft } from "./drafts.js";

/** @typedef {Node | string | false | null | undefined} Part */

/** @param {Part[]} parts */
export const present = (parts) => /** @type {(Node | string)[]} */ (parts.filter(Boolean));

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[NoInfer<K>]>} properties
 * @param {Part[]} parts
 * @returns {HTMLElementTagNameMap[NoInfer<K>]}
 */
export function el(tag, properties = {}, ...parts) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...present(parts));
  return element;
}

/** @param {(string | number)[]} parts */
export const path = (...parts) => `#/${parts.map(encodeURIComponent).join("/")}`;

/**
 * @param {string} words
 * @param {string} href
 */
export const button = (words, href, className = "button plain") => el("a", { href, className }, words);

/**
 * @param {string} words
 * @param {"good" | "warn" | "bad" | ""} tone
 */
export function notice(words, tone = "") {
  const element = el("p", { className: `notice ${tone}` }, words);
  element.setAttribute("role", tone === "bad" ? "alert" : "status");
  return element;
}

/** @type {string | undefined} */
let news;

/**
 * Leaves a form for another screen, which says once what was done. Going back does not return to the form.
 * @param {string} hash
 * @param {string} [words]
 */
export function finish(hash, words) {
  news = words;
  dropDraft();
  history.replaceState(null, "", hash);
  dispatchEvent(new Event("hashchange"));
}

export function takeNews() {
  const words = news;
  news = undefined;
  return words;
}
