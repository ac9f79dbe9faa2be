// The shapes that the other modules share. Nothing loads this file.

/**
 * @typedef {object} Identity Who this phone is to the office.
 * @property {number} number
 * @property {string} name
 * @property {string} person
 * @property {string} key
 * @property {number} lastReceipt
 */

/** @typedef {{office: number, phone: number}} Meeting A moment by both clocks, in milliseconds since 1970. */

/** @typedef {"total" | "day" | "peak" | "night"} Register */
/** @typedef {Partial<Record<Register, string>>} Shown */
/** @typedef {{register: Register, last: string, lastDate: string, reading: ?string, date: ?string}} Dial */

/**
 * @typedef {object} Meter
 * @property {string} serial
 * @property {?number} digits
 * @property {string} multiplier
 * @property {boolean} asksDemand
 * @property {string} highAbove kWh
 * @property {Dial[]} dials
 */

/**
 * @typedef {object} Household
 * @property {string} account
 * @property {string} name
 * @property {?string} address
 * @property {string} route
 * @property {string} balance
 * @property {boolean} disconnected
 * @property {boolean} prepaid
 * @property {?Meter} meter
 */

/**
 * @typedef {object} Question
 * @property {number} item
 * @property {?string} place
 * @property {string} wording
 * @property {?string} unit
 * @property {?number} min
 * @property {?number} max
 * @property {boolean} counter
 * @property {?number} lastValue
 * @property {?string} lastOn
 */

/** @typedef {{plan: number, version: number, name: string, instructions: ?string, items: Question[]}} Checklist */

/**
 * @typedef {object} Language
 * @property {string} code
 * @property {string} name
 * @property {{zero: string, separator: string, point: string, inLakhs: boolean}} numbers
 * @property {Record<string, string>} words
 * @property {Record<string, string>} days by ISO date
 */

/**
 * @typedef {object} Pack What the phone loads before leaving.
 * @property {string} scheme
 * @property {string} currency
 * @property {number} decimals
 * @property {string} smallestCoin
 * @property {number} utcOffsetSeconds
 * @property {string} loadedOn
 * @property {number} officeTime
 * @property {string} roundFrom
 * @property {string} roundUntil
 * @property {?Household[]} households absent unless its user is a collector
 * @property {?Checklist[]} checklists absent unless its user is a technician
 */

/**
 * @typedef {object} Envelope A record as it is sent. It never changes once it is saved.
 * @property {string} id
 * @property {"reading" | "unread" | "cash" | "checklist" | "fault"} kind
 * @property {number} phone
 * @property {number} phoneTime
 * @property {Meeting} [lastMeeting]
 * @property {number} [receipt]
 * @property {Record<string, any>} body
 */

/** @typedef {{id: ?string, state: ?string, receipt: ?number}} Answer */

/**
 * @typedef {object} Entry A record as the phone keeps it.
 * @property {number} [place] in the order of saving
 * @property {Envelope} envelope
 * @property {string} title whom or what it is about
 * @property {string} day
 * @property {boolean} hasPhotos
 * @property {Answer} [answer] absent while it waits
 * @property {boolean} [isInPack] the pack was loaded after the office had it
 */

/** @typedef {Record<string, string>} Photos JPEG in Base64, by what each shows. */

export {};
