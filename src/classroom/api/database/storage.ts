/** Where the data is kept, and the error of a server that cannot start with it. */

/** A reason why the server cannot start, which its administrator can fix. It is shown without a stack trace. */
export class StartError extends Error {}

/** Where the classroom's data is: in PostgreSQL when there is a `databaseUrl`, and otherwise in the folder `data`. */
export interface Storage {
  data: string;
  databaseUrl?: string;
}
