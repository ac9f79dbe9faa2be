// Reports a fault, at a household or anywhere else.
import { el, finish, notice, path } from "../dom.js";
import { field, form, photoField, tick } from "../forms.js";
import { save } from "../outbox.js";
import { say } from "../words.js";

/** @param {import("../types.js").Household} [home] */
export function faultScreen(home) {
  const what = field(say("field.app.fault.what"), el("textarea", { rows: 4, maxLength: 300, required: true }));
  const outage = tick(say("field.app.fault.outage"), { type: "checkbox" });
  const danger = tick(say("field.app.fault.danger"), { type: "checkbox" });
  const photo = photoField("fault");
  async function saveFault() {
    const description = what.control.value.trim();
    if (!description) return what.complain(say("field.app.fault.what"));
    const body = { account: home?.account, description, outage: outage.control.checked, danger: danger.control.checked };
    await save("fault", description, body, await photo.taken());
    finish(home ? path("household", home.account) : path(), say("field.app.saved"));
  }
  return [
    el("h1", {}, say("field.app.fault")),
    home && el("p", { className: "muted" }, `${home.name} · ${home.account}`),
    form(saveFault, what.box, outage.box, danger.box, photo.box, notice(say("field.app.fault.call")), el("button", {}, say("field.app.save"))),
  ];
}
