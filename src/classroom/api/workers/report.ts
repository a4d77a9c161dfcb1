/** Says how far a task has come. */
export type Report = (done: number, total: number) => void;
