// One household: what it owes, and its meter to read.
import { button, el, notice, path } from "../dom.js";
import { balanceOf, households, meterOf } from "../households.js";
import { money, say } from "../words.js";
import { readingForm } from "./reading.js";

/** @import { Household } from "../types.js" */

/** @param {Household} home */
export function heading(home) {
  const detail = [home.account, home.address].filter(Boolean).join(" · ");
  return el("div", {}, el("h1", {}, home.name), el("p", { className: "muted" }, detail));
}

/** @param {Household} home */
export function standing(home) {
  const balance = balanceOf(home);
  const words =
    balance === 0n
      ? say("field.app.owesNothing")
      : say(balance > 0n ? "field.app.owes" : "field.app.credit", money(balance > 0n ? balance : -balance));
  return el("p", { className: "standing" }, words);
}

/** @param {Household} home */
export function householdScreen(home) {
  const meter = meterOf(home);
  const next = households()[households().indexOf(home) + 1];
  return [
    heading(home),
    home.disconnected && notice(say("field.app.disconnected"), "warn"),
    standing(home),
    el(
      "div",
      { className: "actions" },
      button(say("field.app.cash"), path("cash", home.account)),
      next && button(say("field.app.next"), path("household", next.account)),
    ),
    meter && el("h2", {}, say("field.app.meter", meter.serial)),
    meter && readingForm(home, meter),
    el(
      "div",
      { className: "actions" },
      meter && button(say("field.app.unread"), path("unread", home.account)),
      button(say("field.app.fault"), path("fault", home.account)),
    ),
  ];
}
