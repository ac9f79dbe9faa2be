// Chooses the screen for the address.
import { household } from "./households.js";
import { cashScreen } from "./screens/cash.js";
import { checklistScreen } from "./screens/checklist.js";
import { faultScreen } from "./screens/fault.js";
import { homeScreen } from "./screens/home.js";
import { householdScreen } from "./screens/household.js";
import { receiptScreen } from "./screens/receipt.js";
import { recordsScreen } from "./screens/records.js";
import { settingsScreen } from "./screens/settings.js";
import { unreadScreen } from "./screens/unread.js";
import { state } from "./state.js";

/** @typedef {{draw: () => import("./dom.js").Part[], isOverview?: boolean, keepsDraft?: boolean}} Screen */

/**
 * What is no longer on the phone leads to the first screen.
 * @returns {Screen}
 */
export function screen() {
  const [, name, key] = location.hash.split("/").map(decodeURIComponent);
  if (name === "settings") return { draw: settingsScreen };
  if (state.pack) {
    const home = household(key);
    const checklist = state.pack.checklists?.find(({ plan }) => String(plan) === key);
    const entry = state.entries.find(({ envelope }) => envelope.id === key);
    if (name === "household" && home) return { draw: () => householdScreen(home), keepsDraft: true };
    if (name === "unread" && home) return { draw: () => unreadScreen(home), keepsDraft: true };
    if (name === "cash" && home) return { draw: () => cashScreen(home) };
    if (name === "receipt" && entry) return { draw: () => receiptScreen(entry) };
    if (name === "checklist" && checklist) return { draw: () => checklistScreen(checklist), keepsDraft: true };
    if (name === "fault") return { draw: () => faultScreen(home), keepsDraft: true };
    if (name === "records") return { draw: recordsScreen, isOverview: true };
  }
  return { draw: homeScreen, isOverview: true };
}
