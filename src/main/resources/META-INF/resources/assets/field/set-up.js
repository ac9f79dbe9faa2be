// Gives this phone the identity that the office has just made for it.
import { forget } from "./outbox.js";
import { reload, remember, state } from "./state.js";
import { sync } from "./sync.js";

const page = /** @type {HTMLElement} */ (document.getElementById("identity"));

async function setUp() {
  const { number, name = "", person = "", key = "" } = page.dataset;
  await reload();
  await remember({ office: undefined });
  // What an earlier user left waiting is theirs, so it goes under their key if it can.
  if (state.identity) await sync();
  await remember({ identity: { number: Number(number), name, person, key, lastReceipt: 0 }, isLocked: false });
  await forget();
  // The phone needs no login from now on, and a lost one must not hold a way into the office's pages.
  const logOut = /** @type {HTMLFormElement} */ (page.querySelector("form"));
  await fetch(logOut.action, { method: "POST", body: new FormData(logOut), redirect: "manual" });
  location.replace("/field/");
}

setUp().catch(() => (page.textContent = page.dataset.failed ?? ""));
