/** Whether this build has the classroom's pages; `npm run build:static` leaves them out. */
export const hasClassroom = (): boolean => !process.env.MAILLON_STATIC;
