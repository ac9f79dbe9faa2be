// The provisional receipt, to show, print or share.
import { exact } from "../decimals.js";
import { button, el, path } from "../dom.js";
import { household } from "../households.js";
import { pack, state } from "../state.js";
import { day, money, say } from "../words.js";

/** @import { Entry } from "../types.js" */

/** @param {Entry} entry */
export const receiptTitle = ({ envelope }) => say("field.app.receipt", `P${envelope.phone}-${envelope.receipt}`);

/** @param {Entry} entry */
export function receiptScreen(entry) {
  const { account, amount } = entry.envelope.body;
  const facts = [
    [say("field.app.receipt.from"), `${entry.title} (${account})`],
    [say("field.app.receipt.amount"), money(exact(amount))],
    [say("field.app.receipt.date"), day(entry.day)],
    [say("field.app.receipt.by"), state.identity?.person],
  ];
  const final = entry.answer?.receipt;
  const foot = final ? say("field.app.receipt.final", String(final)) : say("field.app.receipt.keep");
  const text = [pack().scheme, receiptTitle(entry), ...facts.map((fact) => fact.join(": ")), foot].join("\n");
  // Closing the list of apps without choosing one is no failure.
  const share = () => navigator.share({ text }).catch(() => undefined);
  return [
    el(
      "div",
      { className: "receipt" },
      el("p", {}, pack().scheme),
      el("h1", {}, receiptTitle(entry)),
      el("dl", {}, ...facts.flatMap(([label, value]) => [el("dt", {}, label), el("dd", {}, value)])),
      el("p", {}, foot),
    ),
    el(
      "div",
      { className: "actions" },
      button(say("field.app.done"), household(account) ? path("household", account) : path(), "button"),
      el("button", { className: "plain", onclick: () => print() }, say("field.app.print")),
      "share" in navigator && el("button", { className: "plain", onclick: share }, say("field.app.share")),
    ),
  ];
}
