export interface WorstCaseMethod {
  kind: 'worst-case';
}

/** The method of a requirement that names none. */
export const WORST_CASE: WorstCaseMethod = { kind: 'worst-case' };
