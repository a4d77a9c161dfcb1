/**
 * Sizes on the sheet, which is always 480 units wide. They are those of a phone, where 343 px make a unit 0.71 px;
 * the style sheet shrinks symbols and text in a wider frame, so what is clear there is clear everywhere.
 */

export const SHEET_WIDTH = 480;

/** The side of a touch target: 24 px on a phone. */
export const TARGET = 34;

/** From one row of arrows to the next. */
export const ROW = 27;

/** The radius of a balloon. */
export const BALLOON = 12;
