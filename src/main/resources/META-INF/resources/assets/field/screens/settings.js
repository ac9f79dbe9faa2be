// The language, and where the office is. Records belong to the address that the app was installed from, so when the
// office moves it is the app that must follow.
import { el, finish, path } from "../dom.js";
import { field, form } from "../forms.js";
import { call, localOrigin, officeOrigin } from "../office.js";
import { remember, state } from "../state.js";
import { sync } from "../sync.js";
import { language, say } from "../words.js";

function languageField() {
  const options = (state.languages ?? [language()]).map(({ code, name }) =>
    Object.assign(new Option(name, code, false, code === language().code), { lang: code }),
  );
  const { box, control } = field(say("field.app.language"), el("select", {}, ...options));
  control.onchange = () => remember({ language: control.value }).then(() => finish(path("settings")));
  return box;
}

function addressForm() {
  const input = el("input", { value: new URL(officeOrigin()).host, inputMode: "url", autocapitalize: "off", autocomplete: "off" });
  const address = field(say("field.app.address"), input, say("field.app.addressHint"));
  async function move() {
    const office = localOrigin(input.value);
    const answer = office && (await call("records", { records: [] }, office).catch(() => undefined));
    if (!answer) return address.complain(say("field.app.addressBad"));
    await remember({ office });
    finish(path(), say("field.app.saved"));
    sync(true);
  }
  return form(move, address.box, el("button", {}, say("field.app.save")));
}

export function settingsScreen() {
  const { number, name, person } = /** @type {import("../types.js").Identity} */ (state.identity);
  return [
    el("h1", {}, say("field.app.settings")),
    languageField(),
    addressForm(),
    el("p", { className: "muted" }, say("field.app.thisPhone", String(number), name, person)),
  ];
}
