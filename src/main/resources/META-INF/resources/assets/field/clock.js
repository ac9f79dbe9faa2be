// The office's time, as well as the phone can tell it. The office works out each record's time again when it arrives.
import { state } from "./state.js";

export function officeNow() {
  const meeting = state.meeting;
  return meeting ? meeting.office + Math.max(0, Date.now() - meeting.phone) : Date.now();
}

/** As an ISO date, in the scheme's time zone. */
export function today() {
  return new Date(officeNow() + (state.pack?.utcOffsetSeconds ?? 0) * 1000).toISOString().slice(0, 10);
}
