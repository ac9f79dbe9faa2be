// Doubts about a reading, while the reader still stands at the meter. The office judges it again, by the same rules.
import { exact, ONE } from "./decimals.js";

/** @import { Meter } from "./types.js" */

/**
 * @param {Meter} meter
 * @param {bigint[]} values one for each dial
 * @returns {{kwh: bigint, doubt?: "lower" | "rollover" | "high" | "zero"}}
 */
export function judge(meter, values) {
  const round = meter.digits ? 10n ** BigInt(meter.digits) * ONE : 0n;
  const steps = values.map((value, place) => value - exact(meter.dials[place].last));
  // A register that has passed zero has moved by a small part of its range.
  if (steps.some((step) => step < 0n && (step + round < 0n || step + round > round / 4n))) return { kwh: 0n, doubt: "lower" };
  const kwh = (steps.reduce((sum, step) => sum + (step < 0n ? step + round : step), 0n) * exact(meter.multiplier)) / ONE;
  if (steps.some((step) => step < 0n)) return { kwh, doubt: "rollover" };
  if (kwh > exact(meter.highAbove)) return { kwh, doubt: "high" };
  return kwh === 0n ? { kwh, doubt: "zero" } : { kwh };
}
