// The first screen: today's checklists, and the households in walking order.
import { button, el, notice, path } from "../dom.js";
import { field, tick } from "../forms.js";
import { households, progressOf, search } from "../households.js";
import { pack, state } from "../state.js";
import { sync } from "../sync.js";
import { day, say } from "../words.js";

/** @import { Checklist, Household } from "../types.js" */

const PAGE = 40;
const BADGES = {
  read: ["field.app.read", "good"],
  unread: ["field.app.unread", "warn"],
  toRead: ["field.app.toRead", ""],
};

/** Kept while the user visits a household and comes back. */
const filter = { typed: "", route: "", onlyUnread: false };

/**
 * @param {string} href
 * @param {string} title
 * @param {string} detail
 * @param {string[]} [badge] its key and tone
 */
export function row(href, title, detail, badge) {
  const text = el("span", {}, el("strong", {}, title), el("small", {}, detail));
  const mark = badge && el("span", { className: `badge ${badge[1]}` }, say(badge[0]));
  return el("li", {}, href ? el("a", { href }, text, mark) : el("div", {}, text, mark));
}

/** @param {Household} home */
function householdRow(home) {
  const progress = progressOf(home);
  const detail = [home.account, home.meter?.serial, home.address].filter(Boolean).join(" · ");
  return row(path("household", home.account), home.name, detail, progress && BADGES[progress]);
}

function householdList() {
  if (households().length === 0) return [notice(say("field.app.noRoute"))];
  const routes = [...new Set(households().map((home) => home.route))];
  if (!routes.includes(filter.route)) filter.route = "";
  const typed = field(say("field.app.search"), el("input", { type: "search", value: filter.typed, autocomplete: "off" }));
  const options = ["", ...routes].map((name) => new Option(name || say("field.app.allRoutes"), name, false, name === filter.route));
  const route = field(say("field.app.route"), el("select", {}, ...options));
  const unread = tick(say("field.app.onlyUnread"), { type: "checkbox", checked: filter.onlyUnread });
  const progress = el("p", { className: "muted" });
  const list = el("ul", { className: "rows" });
  const more = el("button", { className: "plain", onclick: () => show(list.children.length + PAGE) }, say("field.app.more"));
  /** @param {number} most */
  function show(most) {
    Object.assign(filter, { typed: typed.control.value, route: route.control.value, onlyUnread: unread.control.checked });
    const isOnRoute = (/** @type {Household} */ home) => !filter.route || home.route === filter.route;
    const states = households().filter(isOnRoute).map(progressOf).filter(Boolean);
    progress.textContent = say("field.app.progress", states.filter((each) => each === "read").length, states.length);
    const found = search(filter.typed).filter(
      (home) => isOnRoute(home) && (!filter.onlyUnread || (home.meter && progressOf(home) !== "read")),
    );
    list.textContent = "";
    list.append(...found.slice(0, most).map(householdRow));
    if (found.length === 0) list.append(el("li", { className: "muted" }, say("field.app.noMatch")));
    more.hidden = found.length <= most;
  }
  show(PAGE);
  const controls = el("div", { oninput: () => show(PAGE) }, typed.box, routes.length > 1 && route.box, unread.box);
  return [controls, progress, list, more];
}

/** @param {Checklist[]} checklists */
function checklistList(checklists) {
  const isDone = (/** @type {Checklist} */ { plan }) =>
    state.entries.some(({ envelope, isInPack }) => envelope.kind === "checklist" && envelope.body.plan === plan && !isInPack);
  const rows = checklists.map((each) =>
    row(path("checklist", each.plan), each.name, "", isDone(each) ? ["field.app.done", "good"] : undefined),
  );
  return rows.length > 0 ? el("ul", { className: "rows" }, ...rows) : el("p", {}, say("field.app.noChecklists"));
}

export function homeScreen() {
  const send = el("button", { onclick: () => sync(true) }, say("field.app.send"));
  if (!state.pack) {
    return [el("h1", {}, say("field.app.name")), !state.isLocked && el("p", {}, say("field.app.notLoaded")), send];
  }
  const { scheme, loadedOn, checklists, households: own } = pack();
  return [
    el("h1", {}, scheme),
    el("p", { className: "muted" }, say("field.app.loaded", day(loadedOn))),
    el("div", { className: "actions" }, send, button(say("field.app.fault"), path("fault"))),
    // Folded for someone who has a route too, or every return from a household would mean scrolling past them.
    checklists && el("details", { open: !own?.length }, el("summary", {}, say("field.app.checklists")), checklistList(checklists)),
    ...(own ? [el("h2", {}, say("field.app.households")), ...householdList()] : []),
  ];
}
