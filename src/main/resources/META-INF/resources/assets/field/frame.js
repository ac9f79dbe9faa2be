// What stands around every screen: the number waiting, and any trouble with the office.
import { button, notice, present } from "./dom.js";
import { officeOrigin } from "./office.js";
import { state, waiting } from "./state.js";
import { syncing } from "./sync.js";
import { language, say } from "./words.js";

const PROBLEMS = {
  offline: "field.app.problem.offline",
  refused: "field.app.problem.refused",
  unknown: "field.app.problem.unknown",
};

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

export function showFrame() {
  const count = waiting().length;
  document.documentElement.lang = language().code;
  part("home").textContent = say("field.app.home");
  part("records").textContent = say("field.app.records");
  part("settings").textContent = say("field.app.settings");
  part("waiting").textContent = say("field.app.waiting", count);
  part("waiting").className = count > 0 ? "badge warn" : "badge good";
  part("sending").textContent = syncing.isRunning ? say("field.app.sending") : "";
}

/** @param {boolean} worksOffline */
export function troubles(worksOffline) {
  const problem = syncing.problem;
  return present([
    state.isLocked && notice(say("field.app.problem.locked"), "bad"),
    problem && notice(say(PROBLEMS[problem]), problem === "offline" ? "" : "warn"),
    (state.isLocked || problem === "unknown") && button(say("field.app.setUpAgain"), `${officeOrigin()}/field/set-up`),
    !worksOffline && notice(say("field.app.problem.notOffline"), "bad"),
  ]);
}
