/** Turns the schema's first issue into an error that says what was received and what is allowed. */
import { z } from 'zod';
import { StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';

type Issue = z.core.$ZodIssue;

/** The keys that the schema allows at a path; for a union, in the branch that has most of the value's keys. */
function keysAt(schema: z.core.$ZodType, path: Path, value: unknown): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return keysAt(schema.unwrap(), path, value);
  if (schema instanceof z.ZodPipe) return keysAt(schema.out, path, value);
  if (schema instanceof z.ZodUnion) {
    const fits = (option: z.core.$ZodType): boolean =>
      !(option instanceof z.ZodObject && 'ask' in option.shape) ||
      z.safeParse(option.shape.ask, valueAt(value, ['ask'])).success;
    return [...new Set(schema.options.filter(fits).flatMap((option) => keysAt(option, path, value)))];
  }
  const [step, ...rest] = path;
  if (step === undefined) return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const inner =
    schema instanceof z.ZodObject
      ? schema.shape[step]
      : schema instanceof z.ZodRecord
        ? schema.valueType
        : schema instanceof z.ZodArray
          ? schema.element
          : undefined;
  return inner ? keysAt(inner, rest, valueAt(value, [step])) : [];
}

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, step) => (value as Record<string | number, unknown> | null | undefined)?.[step], data);
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return '[…]';
  return value !== null && typeof value === 'object' ? '{…}' : String(value ?? '').slice(0, 60);
}

/** A misspelt key also leaves the right one missing. The misspelling is the more useful of the two errors. */
function mostTelling(issues: Issue[], parent: Path): Issue & { at: Path } {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!;
  const at = [...parent, ...(issue.path as Path)];
  const isOtherType = (branch: Issue[]): boolean =>
    branch.some(({ code, path }) => code === 'invalid_type' && path.length === 0);
  const branch = issue.code === 'invalid_union' ? issue.errors.find((errors) => !isOtherType(errors)) : undefined;
  return branch ? mostTelling(branch, at) : { ...issue, at };
}

function expectedTypes(issue: Issue): string[] {
  if (issue.code === 'invalid_union') return [...new Set(issue.errors.flat().flatMap(expectedTypes))];
  return issue.code === 'invalid_type' ? [issue.expected] : [];
}

/** The error for data that a schema refused. */
export function schemaError(schema: z.ZodType, data: unknown, issues: Issue[]): StudyError {
  const issue = mostTelling(issues, []);
  const { at } = issue;
  if (issue.code === 'unrecognized_keys') {
    const key = issue.keys[0]!;
    return new StudyError('unknown-key', [...at, key], { key, names: keysAt(schema, at, data) });
  }
  const value = valueAt(data, at);
  if (value === undefined) return new StudyError('missing-key', at.slice(0, -1), { key: String(at.at(-1)) });
  if (value === null) return new StudyError('empty-value', at);
  const allowed =
    issue.code === 'invalid_value' ? issue.values : 'options' in issue ? (issue.options as unknown[]) : undefined;
  if (allowed) return new StudyError('not-allowed', at, { text: shown(value), names: allowed.map(String) });
  const types = expectedTypes(issue);
  if (types.length > 0) return new StudyError('wrong-type', at, { text: shown(value), types });
  return new StudyError('out-of-bounds', at, { text: shown(value), detail: issue.message });
}
