// Exact decimals, as whole millionths. Money and readings never pass through floating point.

const PLACES = 6;
export const ONE = 1_000_000n;
/** The zeros of Arabic, Persian, Devanagari, Bengali, Thai, Lao, Myanmar and Khmer. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xed0, 0x1040, 0x17e0];

/** @param {string} plain such as "-12.50" */
export function exact(plain) {
  const [whole, part = ""] = plain.split(".");
  return BigInt(whole + part.padEnd(PLACES, "0").slice(0, PLACES));
}

/**
 * @param {bigint} value
 * @param {number} [places] as few as it needs, if absent
 */
export function plain(value, places) {
  const digits = (value < 0n ? -value : value).toString().padStart(PLACES + 1, "0");
  const part = places === undefined ? digits.slice(-PLACES).replace(/0+$/, "") : digits.slice(-PLACES).slice(0, places);
  return `${value < 0n ? "-" : ""}${digits.slice(0, -PLACES)}${part && "."}${part}`;
}

/**
 * With any script's digits as 0 to 9.
 * @param {string} text
 */
export function asciiDigits(text) {
  return text.replace(/[^\0-\x7f]/g, (character) => {
    const code = character.charCodeAt(0);
    const zero = ZEROS.find((each) => code >= each && code <= each + 9);
    return zero ? String(code - zero) : character;
  });
}

/**
 * A measurement, with a point or a comma before its decimals.
 * @param {string} typed
 * @returns {bigint | undefined}
 */
export function typedNumber(typed) {
  const text = asciiDigits(typed).replace(/\s/g, "").replace(",", ".");
  return /^-?\d{1,9}(\.\d{1,3})?$/.test(text) ? exact(text) : undefined;
}

/**
 * An amount above zero. "100.000" is a hundred thousand in a currency without decimals, and refused in any other.
 * @param {string} typed
 * @param {number} decimals
 * @returns {bigint | undefined}
 */
export function typedMoney(typed, decimals) {
  const text = asciiDigits(typed).replace(/\s/g, "");
  const [, whole, part = ""] =
    (decimals === 0 ? /^(\d+|\d{1,3}(?:[.,]\d{2,3})*[.,]\d{3})$/ : /^(\d+)(?:[.,](\d+))?$/).exec(text) ?? [];
  const digits = whole?.replace(/\D/g, "");
  const amount = digits && digits.length <= 12 && part.length <= decimals ? exact(`${digits}.${part}`) : 0n;
  return amount > 0n ? amount : undefined;
}
