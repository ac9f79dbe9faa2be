// Starts the field app, and decides when to draw and when to sync.
import { notice, present, takeNews } from "./dom.js";
import { keepDraft, restoreDraft } from "./drafts.js";
import { part, showFrame, troubles } from "./frame.js";
import { screen } from "./router.js";
import { reload, state, waiting } from "./state.js";
import { sync, syncing } from "./sync.js";

const RETRY_EVERY_MS = 30_000;

let worksOffline = "serviceWorker" in navigator;
let isOutdated = false;
/** @type {string | undefined} */
let news;
let drawn = "";

/** All that an overview shows, and that a sync can change. */
const standing = () => [syncing.problem, state.isLocked, state.pack?.officeTime, waiting().length, worksOffline].join();

function draw() {
  const { draw, isOverview, keepsDraft } = screen();
  if (isOutdated && isOverview && !news) return location.reload();
  drawn = standing();
  showFrame();
  part("main").textContent = "";
  part("main").append(...present([news && notice(news, "good"), ...(isOverview ? troubles(worksOffline) : []), ...draw()]));
  if (keepsDraft) restoreDraft(part("main"));
}

/** Never under somebody's fingers. */
function refresh() {
  const isTyping = document.activeElement?.matches("input, select");
  if (screen().isOverview && drawn !== standing() && !(isTyping && state.pack)) draw();
  else showFrame();
}

function install() {
  const isUpdate = Boolean(navigator.serviceWorker.controller);
  navigator.serviceWorker.oncontrollerchange = () => (isOutdated = isUpdate);
  navigator.serviceWorker.register("worker.js").catch(() => {
    worksOffline = Boolean(navigator.serviceWorker.controller);
    if (state.identity) refresh();
  });
  // Or the browser may clear the records away when the phone runs short of space.
  navigator.storage?.persist?.();
}

function start() {
  addEventListener("hashchange", () => {
    news = takeNews();
    draw();
    scrollTo(0, 0);
    part("main").focus({ preventScroll: true });
  });
  part("main").addEventListener("input", () => screen().keepsDraft && keepDraft(part("main")));
  addEventListener("field-change", showFrame);
  addEventListener("field-synced", () => {
    refresh();
    // Something was saved while the rest was being sent.
    if (!syncing.problem && waiting().length > 0) sync();
  });
  addEventListener("field-saved", () => navigator.onLine && !syncing.isRunning && sync());
  addEventListener("online", () => sync());
  document.addEventListener("visibilitychange", () => document.hidden || syncing.isRunning || sync());
  setInterval(() => waiting().length > 0 && !syncing.isRunning && sync(), RETRY_EVERY_MS);
  document.body.classList.add("set-up");
  draw();
  sync();
}

if (worksOffline) install();
reload().then(
  () => (state.identity ? start() : (part("not-set-up").hidden = false)),
  () => (part("no-storage").hidden = false),
);
