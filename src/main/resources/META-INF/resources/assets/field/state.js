// What the phone holds, read from storage after every change.
import { result, transact } from "./database.js";

/** @import { Entry, Identity, Language, Meeting, Pack } from "./types.js" */

/**
 * @typedef {object} Facts
 * @property {Identity} [identity]
 * @property {Pack} [pack]
 * @property {Language[]} [languages]
 * @property {string} [language] the user's choice, or else the scheme's
 * @property {Meeting} [meeting] the last with the office
 * @property {string} [office] its origin, once that is no longer the app's own
 * @property {boolean} [isLocked]
 */

/** @type {Facts & {entries: Entry[]}} */
export const state = { entries: [] };

/** @type {(keyof Facts)[]} */
const FACTS = ["identity", "pack", "languages", "language", "meeting", "office", "isLocked"];

/** @param {(keyof Facts)[]} names the facts that may have changed; the entries are always read */
export async function reload(names = FACTS) {
  const [entries, ...values] = await transact("readonly", ({ facts, entries }) =>
    Promise.all([result(entries.getAll()), ...names.map((name) => result(facts.get(name)))]),
  );
  Object.assign(state, { entries }, Object.fromEntries(names.map((name, place) => [name, values[place]])));
  dispatchEvent(new Event("field-change"));
}

/** @param {Facts} changed */
export async function remember(changed) {
  await transact("readwrite", ({ facts }) => Object.entries(changed).forEach(([name, value]) => facts.put(value, name)));
  Object.assign(state, changed);
}

/** For the screens that are shown only once there is one. */
export const pack = () => /** @type {Pack} */ (state.pack);

export const waiting = () => state.entries.filter((entry) => !entry.answer);
