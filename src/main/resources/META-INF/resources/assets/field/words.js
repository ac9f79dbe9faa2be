// Words, numbers and dates in the chosen language. All of them come from the office, with the pack.
import { plain } from "./decimals.js";
import { pack, state } from "./state.js";

/** @import { Language } from "./types.js" */

/** @returns {Language} the one that the page came with, until others have been loaded */
export function language() {
  const languages = state.languages ?? [JSON.parse(document.body.dataset.language ?? "")];
  return languages.find(({ code }) => code === state.language) ?? languages[0];
}

/**
 * @param {string} key
 * @param {(string | number)[]} values a count is written in the language's digits, and a string is left alone
 */
export function say(key, ...values) {
  // After an update, the app may know a phrase that the loaded languages do not.
  const pattern = language().words[key] ?? JSON.parse(document.body.dataset.language ?? "").words[key];
  return pattern.replace(/''/g, "'").replace(/\{(\d)\}/g, (/** @type {string} */ _, /** @type {number} */ place) => {
    const value = values[place] ?? "";
    return typeof value === "number" ? figure(String(value)) : value;
  });
}

/** @param {string} number such as "-1234.50" */
export function figure(number) {
  const { zero, separator, point, inLakhs } = language().numbers;
  const [whole, part] = number.split(".");
  const grouped = whole.replace(inLakhs ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, separator);
  return (part ? grouped + point + part : grouped).replace(/\d/g, (digit) =>
    String.fromCharCode(zero.charCodeAt(0) + Number(digit)),
  );
}

/** @param {bigint} amount */
export const money = (amount) => `${figure(plain(amount, pack().decimals))} ${pack().currency}`;

/**
 * The office writes the days, because a phone knows neither every language nor Bikram Sambat.
 * @param {string} iso
 */
export const day = (iso) => language().days[iso] ?? iso;
