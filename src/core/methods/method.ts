/**
 * The methods that give a resultant its width. Each has a folder here, and a line in each of the tables beside this
 * file. The tables are typed over this union, so a method that is missing from one does not compile.
 */
import type { InertialEntry, InertialMethod } from './inertial/parameters.ts';
import type { InflatedEntry, InflatedMethod } from './inflated/parameters.ts';
import type { StatisticalEntry, StatisticalMethod } from './statistical/parameters.ts';
import type { WorstCaseMethod } from './worst-case/parameters.ts';

export type Method = WorstCaseMethod | StatisticalMethod | InflatedMethod | InertialMethod;

/** The keys that a requirement may have in a file for its method. */
export type MethodEntry = StatisticalEntry & InflatedEntry & InertialEntry;

export type MethodKind = Method['kind'];
export type MethodOf<Kind extends MethodKind> = Extract<Method, { kind: Kind }>;
