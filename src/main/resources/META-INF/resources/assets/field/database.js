// The phone's storage. It is apart from the app's files, so that an update cannot touch it.

/** @typedef {{facts: IDBObjectStore, entries: IDBObjectStore, photos: IDBObjectStore}} Stores */

/** @type {Promise<IDBDatabase> | undefined} */
let opened;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
export function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function open() {
  const request = indexedDB.open("tailrace-field", 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("facts");
    request.result.createObjectStore("entries", { keyPath: "place", autoIncrement: true });
    request.result.createObjectStore("photos");
  };
  const database = await result(request);
  database.onclose = () => (opened = undefined);
  return database;
}

/**
 * Runs work in one transaction, and resolves only once that is on the disk: the battery may die a moment later.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(stores: Stores) => Promise<T> | T} work
 * @returns {Promise<T>}
 */
export async function transact(mode, work) {
  opened = opened ?? open();
  const transaction = (await opened).transaction(["facts", "entries", "photos"], mode, { durability: "strict" });
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const stores = {
    facts: transaction.objectStore("facts"),
    entries: transaction.objectStore("entries"),
    photos: transaction.objectStore("photos"),
  };
  const working = (async () => work(stores))();
  working.catch(() => transaction.error || transaction.abort());
  return (await Promise.all([working, ended]))[0];
}
