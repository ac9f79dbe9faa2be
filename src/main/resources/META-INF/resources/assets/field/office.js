// Calls the office, with the phone's own key.
import { state } from "./state.js";

const PATIENCE_MS = 60_000;

export class OfficeProblem extends Error {
  /** @param {"offline" | "unknown" | "refused"} kind */
  constructor(kind) {
    super(kind);
    this.kind = kind;
  }
}

export const officeOrigin = () => state.office ?? location.origin;

/**
 * @param {string} route
 * @param {object} [body] posted, if given
 * @param {string} [origin]
 * @returns {Promise<any>}
 */
export async function call(route, body, origin = officeOrigin()) {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), PATIENCE_MS);
  try {
    const reply = await fetch(`${origin}/api/v1/phone/${route}`, {
      method: body ? "POST" : "GET",
      body: body && JSON.stringify(body),
      headers: { Authorization: `Bearer ${state.identity?.key}`, "Content-Type": "application/json" },
      credentials: "omit",
      signal: giveUp.signal,
    });
    if (!reply.ok) throw new OfficeProblem(reply.status === 401 ? "unknown" : "refused");
    return await reply.json();
  } catch (failure) {
    throw failure instanceof OfficeProblem ? failure : new OfficeProblem("offline");
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Where the key may be sent: to an address for which only the office's own authority can vouch.
 * @param {string} typed
 * @returns {string | undefined} its origin
 */
export function localOrigin(typed) {
  const local = /^((10|127)\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+$|(^|\.)(localhost|local|home\.arpa|internal)$/;
  try {
    const address = new URL(`${location.protocol}//${typed.trim().replace(/^\w+:\/\//, "")}`);
    address.port = address.port || location.port;
    return local.test(address.hostname) || address.origin === location.origin ? address.origin : undefined;
  } catch {
    return undefined;
  }
}
