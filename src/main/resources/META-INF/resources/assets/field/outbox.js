// Saves records, and keeps each until the office has acknowledged it.
import { today } from "./clock.js";
import { result, transact } from "./database.js";
import { dropAllDrafts } from "./drafts.js";
import { reload, state } from "./state.js";

/** @import { Answer, Entry, Envelope, Photos } from "./types.js" */

const MOST_KEPT_AFTER_SENDING = 400;

/** `crypto.randomUUID` is too new for many phones. */
function newId() {
  const hex = [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-8$4-");
}

/**
 * Cash takes its receipt number in the same transaction, so a number is never skipped or given twice.
 * @param {Envelope["kind"]} kind
 * @param {string} title
 * @param {Envelope["body"]} body
 * @param {Photos} [pictures]
 * @returns {Promise<string>} the record's id
 */
export async function save(kind, title, body, pictures = {}) {
  const id = newId();
  await transact("readwrite", async ({ facts, entries, photos }) => {
    const identity = await result(facts.get("identity"));
    /** @type {Envelope} */
    const envelope = { id, kind, phone: identity.number, phoneTime: Date.now(), lastMeeting: state.meeting, body };
    if (kind === "cash") {
      envelope.receipt = ++identity.lastReceipt;
      facts.put(identity, "identity");
    }
    const hasPhotos = Object.keys(pictures).length > 0;
    if (hasPhotos) photos.put(pictures, id);
    entries.add({ envelope, title, day: today(), hasPhotos });
  });
  await reload(["identity"]);
  dispatchEvent(new Event("field-saved"));
  return id;
}

/** @param {Entry} entry */
export async function forSending({ envelope, hasPhotos }) {
  if (!hasPhotos) return envelope;
  return { ...envelope, photos: await transact("readonly", ({ photos }) => result(photos.get(envelope.id))) };
}

/**
 * @param {Entry[]} sent
 * @param {Answer[]} answers one without a state was not stored
 */
export async function acknowledge(sent, answers) {
  await transact("readwrite", ({ entries, photos }) => {
    for (const entry of sent) {
      const answer = answers.find(({ id, state }) => state && id === entry.envelope.id);
      if (answer) {
        entries.put({ ...entry, answer });
        photos.delete(entry.envelope.id);
      }
    }
  });
  await reload([]);
}

/**
 * Stores a new pack, which knows of these records, and lets the oldest of them go.
 * @param {import("./state.js").Facts} loaded
 * @param {Entry[]} known
 */
export async function storePack(loaded, known) {
  await transact("readwrite", ({ facts, entries }) => {
    Object.entries(loaded).forEach(([name, value]) => facts.put(value, name));
    known.forEach((entry, index) => {
      if (index < known.length - MOST_KEPT_AFTER_SENDING) entries.delete(Number(entry.place));
      else if (!entry.isInPack) entries.put({ ...entry, isInPack: true });
    });
  });
  await reload();
}

/** Puts all that is still kept back among the waiting. Its photos have gone. */
export async function reopen() {
  await transact("readwrite", async ({ entries }) => {
    for (const entry of await result(entries.getAll())) {
      if (entry.answer) entries.put({ ...entry, answer: undefined, isInPack: false, hasPhotos: false });
    }
  });
  await reload([]);
}

/** Forgets the households, and every record that the office has. Those still waiting stay. */
export async function forget() {
  dropAllDrafts();
  await transact("readwrite", async ({ facts, entries }) => {
    facts.delete("pack");
    for (const entry of await result(entries.getAll())) {
      if (entry.answer) entries.delete(entry.place);
    }
  });
  await reload();
}
