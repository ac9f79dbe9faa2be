// What this phone has recorded, newest first, and whether each has arrived.
import { today } from "../clock.js";
import { exact } from "../decimals.js";
import { el, path } from "../dom.js";
import { state } from "../state.js";
import { sync } from "../sync.js";
import { day, money, say } from "../words.js";
import { row } from "./home.js";
import { receiptTitle } from "./receipt.js";

/** @import { Entry } from "../types.js" */

const KINDS = { unread: "field.app.unread", checklist: "field.app.done", fault: "field.app.fault" };

/** @param {Entry} entry */
function detail(entry) {
  const { kind, body } = entry.envelope;
  if (kind === "cash") return `${receiptTitle(entry)} · ${money(exact(body.amount))}`;
  return kind === "reading" ? `${say("field.app.reading")} ${Object.values(body.shown).join(" / ")}` : say(KINDS[kind]);
}

/** @param {Entry} entry */
function badge({ answer }) {
  if (!answer) return ["field.app.state.waiting", "warn"];
  return answer.state === "entered" ? ["field.app.state.entered", "good"] : ["field.app.state.held", ""];
}

export function recordsScreen() {
  const cash = state.entries.filter((entry) => entry.envelope.kind === "cash" && entry.day === today());
  const taken = cash.reduce((sum, entry) => sum + exact(entry.envelope.body.amount), 0n);
  const rows = [...state.entries].reverse().map((entry) => {
    const href = entry.envelope.kind === "cash" ? path("receipt", entry.envelope.id) : "";
    return row(href, entry.title, `${day(entry.day)} · ${detail(entry)}`, badge(entry));
  });
  return [
    el("h1", {}, say("field.app.records")),
    cash.length > 0 && el("p", { className: "standing" }, say("field.app.takenToday", money(taken))),
    el("div", { className: "actions" }, el("button", { onclick: () => sync(true) }, say("field.app.send"))),
    rows.length > 0 ? el("ul", { className: "rows" }, ...rows) : el("p", {}, say("field.app.noRecords")),
  ];
}
