/** The longest wait that an answer may report: a year, in milliseconds. The browser and the server both apply it. */
export const LONGEST_WAIT = 365 * 24 * 60 * 60_000;
