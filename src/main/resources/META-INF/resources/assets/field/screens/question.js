// One item of a checklist: OK or not, or a measurement with its limits.
import { exact, plain, typedNumber } from "../decimals.js";
import { el } from "../dom.js";
import { noteField, numberField, photoField, tick } from "../forms.js";
import { day, figure, say } from "../words.js";

/** @import { Question } from "../types.js" */

/** @typedef {{ok?: boolean, value?: string}} Finding */
/** @typedef {{box: HTMLElement, isFailing: () => boolean, read: (hasNote: boolean) => Finding | undefined}} Asking */

/**
 * @param {Question} asked
 * @returns {Asking}
 */
function yesOrNo(asked) {
  const [yes, no] = ["field.app.ok", "field.app.notOk"].map((key) => tick(say(key), { type: "radio", name: `item-${asked.item}` }));
  return {
    box: el("fieldset", { className: "pair" }, el("legend", {}, asked.wording), yes.box, no.box),
    isFailing: () => no.control.checked,
    read: () => (yes.control.checked || no.control.checked ? { ok: yes.control.checked } : {}),
  };
}

/**
 * @param {Question} asked
 * @returns {Asking}
 */
function measured(asked) {
  const { wording, unit, counter, lastOn } = asked;
  const [min, max, lastValue] = [asked.min, asked.max, asked.lastValue].map((limit) => limit?.toString());
  const hints = [
    min && say("field.app.atLeast", figure(min)),
    max && say("field.app.atMost", figure(max)),
    lastValue && lastOn && say("field.app.last", figure(lastValue), day(lastOn)),
  ];
  const { box, control, complain } = numberField(`${wording} (${unit})`, hints.filter(Boolean).join(" "));
  const warning = el("p", { className: "error" });
  box.append(warning);
  /** @param {(value: bigint) => unknown} test */
  const typedIs = (test) => [typedNumber(control.value)].some((value) => value !== undefined && test(value));
  const isOutside = () => typedIs((value) => (min && value < exact(min)) || (max && value > exact(max)));
  const hasGoneBack = () => typedIs((value) => counter && lastValue && value < exact(lastValue));
  control.onchange = () => (warning.textContent = isOutside() ? say("field.app.outOfRange") : "");
  return {
    box,
    isFailing: () => isOutside() || hasGoneBack(),
    read(hasNote) {
      const value = typedNumber(control.value);
      if (!control.value.trim()) return {};
      if (value === undefined) complain(say("field.app.notNumber"));
      else if (hasGoneBack() && !hasNote) complain(say("field.app.counterBack"));
      else return { value: plain(value) };
      return undefined;
    },
  };
}

/**
 * A note and a photo are offered once something is wrong.
 * @param {Question} asked
 */
export function question(asked) {
  const asking = asked.unit ? measured(asked) : yesOrNo(asked);
  const note = noteField();
  const photo = photoField(String(asked.item));
  const more = el("div", { hidden: true }, note.box, photo.box);
  const onchange = () => (more.hidden = more.hidden && !asking.isFailing());
  return {
    box: el("div", { className: "question", onchange }, asking.box, more),
    photos: photo.taken,
    /** Nothing, if what was typed must be mended first. */
    answer() {
      const remark = note.control.value.trim() || undefined;
      const finding = asking.read(Boolean(remark));
      return finding && { item: asked.item, ...finding, remark };
    },
  };
}
