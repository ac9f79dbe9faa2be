// Says why a meter could not be read.
import { el, finish, path } from "../dom.js";
import { form, noteField, photoField, tick } from "../forms.js";
import { save } from "../outbox.js";
import { say } from "../words.js";
import { heading } from "./household.js";

const REASONS = {
  nobody_home: "field.app.why.nobodyHome",
  no_way_in: "field.app.why.noWayIn",
  illegible: "field.app.why.illegible",
  broken: "field.app.why.broken",
  tampered: "field.app.why.tampered",
  other: "field.app.why.other",
};

/** @param {import("../types.js").Household} home */
export function unreadScreen(home) {
  const reasons = Object.entries(REASONS).map(([value, key]) => tick(say(key), { type: "radio", name: "why", value, required: true }));
  const note = noteField();
  const photo = photoField("meter");
  async function saveReason() {
    const why = reasons.find(({ control }) => control.checked)?.control.value;
    const body = { account: home.account, meter: home.meter?.serial, why, note: note.control.value.trim() || null };
    await save("unread", home.name, body, await photo.taken());
    finish(path("household", home.account), say("field.app.saved"));
  }
  return [
    heading(home),
    el("h2", {}, say("field.app.unread")),
    form(
      saveReason,
      el("fieldset", {}, el("legend", {}, say("field.app.why")), ...reasons.map(({ box }) => box)),
      note.box,
      photo.box,
      el("button", {}, say("field.app.save")),
    ),
  ];
}
