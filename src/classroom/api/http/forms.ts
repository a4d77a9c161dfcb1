/** What each request may hold. */
import { z } from 'zod';
import { PASSWORD_LENGTH } from '../accounts/auth.ts';
import { isTimeZone } from '../assignments/local-time.ts';
import { MAX_NAME_LENGTH, tidy } from '../classes/person.ts';
import { LONGEST_WAIT } from '../work/longest-wait.ts';

const optionalName = z.string().max(MAX_NAME_LENGTH).overwrite(tidy);
const name = optionalName.min(1);
const email = optionalName.toLowerCase().pipe(z.email());
const short = z.string().min(1).max(200);
const points = z.number().min(0).max(1000);
const localTime = z
  .string()
  .regex(/^2\d{3}-\d\d-\d\dT\d\d:\d\d$/)
  .nullable()
  .default(null);
const variant = z.int().min(0).max(1_000_000);
const draft = z.object({ question: short, text: z.string().max(2000), variant: variant.optional() });
const person = z.object({
  firstName: optionalName.default(''),
  lastName: name,
  email: optionalName
    .toLowerCase()
    .regex(/^(?:[^@\s]+@[^@\s]+)?$/)
    .default(''),
  idNumber: optionalName.default(''),
});

export const FORMS = {
  signIn: z.object({ email: short.trim().toLowerCase(), password: short }),
  token: z.object({ token: short }),
  accept: z.object({
    token: short,
    password: z.string().min(PASSWORD_LENGTH.min).max(PASSWORD_LENGTH.max),
    name: name.optional(),
    email: email.optional(),
  }),
  password: z.object({ password: short }),
  code: z.object({ code: short }),
  join: person.extend({ code: short, firstName: name }),
  person,
  class: z.object({ name, timeZone: short.refine(isTimeZone) }),
  joining: z.object({ open: z.boolean() }),
  exercise: z.object({ name, source: z.string() }),
  assignment: z.object({
    title: name,
    opens: localTime,
    due: localTime,
    attempts: z.int().min(1).max(100).nullable(),
    feedback: z.enum(['explained', 'verdict', 'after-due', 'on-release']),
    solutions: z.enum(['after-due', 'on-release', 'never']),
    scale: z.number().min(1).max(1000),
    items: z.array(z.object({ id: short.optional(), origin: short.optional(), points })).max(50),
  }),
  release: z.object({ released: z.boolean() }),
  extraTime: z.object({
    days: z.int().min(0).max(365).optional(),
    minutes: z.int().min(0).max(525_600).optional(),
    until: localTime,
    newVariant: z.boolean().optional(),
  }),
  variant: z.object({ variant }),
  late: z.object({ accepted: z.boolean() }),
  override: z.object({ points: points.nullable(), comment: z.string().trim().max(2000) }),
  regrade: z.object({ source: z.string(), dryRun: z.boolean() }),
  draft,
  submission: draft.extend({ requestId: short, waited: z.int().min(0).max(LONGEST_WAIT).optional() }),
};
