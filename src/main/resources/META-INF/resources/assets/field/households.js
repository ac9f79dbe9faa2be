// The households as loaded, with what this phone has recorded since.
import { today } from "./clock.js";
import { asciiDigits, exact } from "./decimals.js";
import { pack, state } from "./state.js";

/** @import { Dial, Household, Meter, Shown } from "./types.js" */

export const households = () => pack().households ?? [];

/** @param {string} account */
export const household = (account) => households().find((each) => each.account === account);

/**
 * @param {Household} home
 * @param {string} kind
 */
const entriesOf = (home, kind) =>
  state.entries.filter(({ envelope }) => envelope.kind === kind && envelope.body.account === home.account);

/** @param {string} date */
const isThisRound = (date) => (today() <= pack().roundUntil ? date >= pack().roundFrom : date > pack().roundUntil);

/**
 * Once the round that was loaded is over, its readings are the last ones and the meter is to be read again.
 * @param {Household} home
 * @returns {?Meter}
 */
export function meterOf(home) {
  const meter = home.meter;
  if (!meter) return null;
  const own = entriesOf(home, "reading").filter((entry) => !entry.isInPack && entry.envelope.body.meter === meter.serial);
  const dials = meter.dials.map((dial) => {
    const readings = [dial, ...own.map((entry) => ({ reading: entry.envelope.body.shown[dial.register], date: entry.day }))];
    return readings.reduce(
      (/** @type {Dial} */ known, { reading, date }) => {
        if (!reading || !date) return known;
        return isThisRound(date) ? { ...known, reading, date } : { ...known, last: reading, lastDate: date };
      },
      { ...dial, reading: null, date: null },
    );
  });
  return { ...meter, dials };
}

/**
 * @param {Household} home
 * @returns {"read" | "unread" | "toRead" | undefined}
 */
export function progressOf(home) {
  const meter = meterOf(home);
  if (!meter) return undefined;
  if (meter.dials.every((dial) => dial.reading)) return "read";
  return entriesOf(home, "unread").some((entry) => isThisRound(entry.day)) ? "unread" : "toRead";
}

/** @param {Household} home */
export function balanceOf(home) {
  return entriesOf(home, "cash")
    .filter((entry) => !entry.isInPack)
    .reduce((left, entry) => left - exact(entry.envelope.body.amount), exact(home.balance));
}

/**
 * Without case or Latin accents, which few phones make easy to type.
 * @param {string} text
 */
const folded = (text) => asciiDigits(text).normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

/** @param {string} typed words, each of which is part of the name, account, meter or address */
export function search(typed) {
  const words = folded(typed).split(/\s+/);
  return households().filter((home) => {
    const text = folded([home.name, home.account, home.meter?.serial, home.address].join(" "));
    return words.every((word) => text.includes(word));
  });
}
