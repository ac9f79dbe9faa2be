// Takes a meter's reading. A doubtful one is saved only at the second press.
import { ONE, plain, typedNumber } from "../decimals.js";
import { el, finish, notice, path } from "../dom.js";
import { form, numberField, photoField } from "../forms.js";
import { save } from "../outbox.js";
import { judge } from "../plausibility.js";
import { day, figure, say } from "../words.js";

/** @import { Household, Meter } from "../types.js" */

const LABELS = {
  total: "field.app.reading",
  day: "field.app.reading.day",
  peak: "field.app.reading.peak",
  night: "field.app.reading.night",
};
const DOUBTS = {
  lower: "field.app.doubt.lower",
  rollover: "field.app.doubt.rollover",
  high: "field.app.doubt.high",
  zero: "field.app.doubt.zero",
};

/**
 * @param {ReturnType<typeof numberField>} box
 * @param {?number} digits
 */
function checked(box, digits) {
  const value = typedNumber(box.control.value);
  if (value === undefined || value < 0n) box.complain(say("field.app.notNumber"));
  else if (digits && value >= 10n ** BigInt(digits) * ONE) box.complain(say("field.app.tooLong", digits));
  else return value;
  return undefined;
}

/**
 * @param {Household} home
 * @param {Meter} meter
 */
export function readingForm(home, meter) {
  const dials = meter.dials.map((dial) =>
    numberField(say(LABELS[dial.register]), say("field.app.last", dial.last, day(dial.lastDate))),
  );
  const demand = numberField(say("field.app.demand"));
  const photo = photoField("meter");
  const verdict = el("div");
  const submit = el("button", {}, say("field.app.saveReading"));
  const earlier = meter.dials.filter((dial) => dial.reading);
  let isWarned = false;

  async function saveReading() {
    const values = dials.map((box) => checked(box, meter.digits)).filter((value) => value !== undefined);
    const demandKw = demand.control.value.trim() ? checked(demand, null) : null;
    if (values.length < dials.length || demandKw === undefined) return;
    const { kwh, doubt } = judge(meter, values);
    if (doubt && !isWarned) {
      isWarned = true;
      verdict.append(notice(say(DOUBTS[doubt], figure(plain(kwh))), "warn"));
      submit.textContent = say("field.app.saveAnyway");
      return;
    }
    const body = {
      account: home.account,
      meter: meter.serial,
      shown: Object.fromEntries(meter.dials.map((dial, place) => [dial.register, plain(values[place])])),
      demandKw: demandKw === null ? null : plain(demandKw),
      replaces: Object.fromEntries(earlier.map((dial) => [dial.register, dial.reading])),
    };
    await save("reading", home.name, body, await photo.taken());
    const used = doubt === "lower" ? "" : say("field.app.used", figure(plain(kwh)));
    finish(path("household", home.account), `${say("field.app.saved")} ${used}`);
  }

  for (const { control } of dials) {
    control.oninput = () => {
      isWarned = false;
      verdict.textContent = "";
      submit.textContent = say("field.app.saveReading");
    };
  }
  return form(
    saveReading,
    earlier.length > 0 && notice(say("field.app.alreadyRead", earlier.map((dial) => dial.reading).join(" / "))),
    ...dials.map(({ box }) => box),
    meter.asksDemand && demand.box,
    photo.box,
    verdict,
    submit,
  );
}
