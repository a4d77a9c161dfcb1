/** An answer says that it has waited a year at most, in milliseconds. The browser and the server both hold to it. */
export const LONGEST_WAIT = 365 * 24 * 60 * 60_000;
