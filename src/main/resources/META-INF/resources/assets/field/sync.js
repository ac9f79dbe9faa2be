// Sends what is waiting, then loads the routes afresh. It may be cut at any point: the office answers a repeat as before.
import { call, OfficeProblem } from "./office.js";
import { acknowledge, forget, forSending, reopen, storePack } from "./outbox.js";
import { reload, remember, state, waiting } from "./state.js";

/** @import { Entry } from "./types.js" */

const MOST_IN_A_REQUEST = 50;
const PACK_IS_FRESH_MS = 15 * 60_000;

/** @type {{isRunning: boolean, problem?: OfficeProblem["kind"]}} */
export const syncing = { isRunning: false };

let queue = Promise.resolve();

/** @param {Entry[]} entries */
async function post(entries) {
  const records = await Promise.all(entries.map(forSending));
  const reply = await call("records", {
    phoneTime: Date.now(),
    lastReceipt: state.identity?.lastReceipt,
    lastAcknowledged: state.entries.filter((entry) => entry.answer).pop()?.envelope.id,
    records,
  });
  await acknowledge(entries, reply.records);
  return reply;
}

/**
 * If the request itself is refused, its records go again singly, so that one cannot stop the others.
 * @param {Entry[]} entries
 */
async function send(entries) {
  try {
    await post(entries);
  } catch (failure) {
    if (!(failure instanceof OfficeProblem) || failure.kind !== "refused") throw failure;
    if (entries.length > 1) for (const entry of entries) await send([entry]);
  }
}

/** A photo ends its request, to keep requests small on a weak signal. */
async function sendWaiting() {
  let batch = [];
  for (const entry of waiting()) {
    batch.push(entry);
    if (entry.hasPhotos || batch.length === MOST_IN_A_REQUEST) await send(batch.splice(0));
  }
  if (batch.length > 0) await send(batch);
}

async function load() {
  const known = state.entries.filter((entry) => entry.answer);
  const { languages, language, ...pack } = await call("pack");
  await storePack({ pack, languages, language: state.language ?? language }, known);
}

/** @param {boolean} mustLoad */
async function run(mustLoad) {
  await reload(["identity"]);
  // The first word is how far the receipts have gone, so that the office sees a gap if the rest never comes.
  const { officeTime, locked, sendAgain } = await post([]);
  await remember({ meeting: { office: officeTime, phone: Date.now() }, isLocked: locked });
  if (sendAgain) await reopen();
  if (locked) await forget();
  const before = new Set(waiting().map((entry) => entry.place));
  await sendWaiting();
  if (locked) await forget();
  else if (mustLoad || sendAgain || !state.pack || Math.abs(officeTime - state.pack.officeTime) > PACK_IS_FRESH_MS) await load();
  if (waiting().some((entry) => before.has(entry.place))) throw new OfficeProblem("refused");
}

/** One at a time. It never fails: `syncing` tells how it went. */
export function sync(mustLoad = false) {
  queue = queue.then(async () => {
    syncing.isRunning = true;
    dispatchEvent(new Event("field-change"));
    syncing.problem = await run(mustLoad).then(
      () => undefined,
      (failure) => (failure instanceof OfficeProblem ? failure.kind : "refused"),
    );
    syncing.isRunning = false;
    dispatchEvent(new Event("field-synced"));
  });
  return queue;
}
