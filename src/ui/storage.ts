/**
 * The browser's local storage, which no other module names. Merely reaching it throws where it is blocked, so the
 * stores take this function, and call it inside their own `try`.
 */
export const browserStorage = (): Storage => localStorage;
