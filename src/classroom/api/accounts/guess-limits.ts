/** How many wrong guesses are allowed in ten minutes. docs/hosting.md works out what a guesser can do with them. */
import { isIPv6 } from 'node:net';
import { PERSONAL_CODE_LENGTH } from './secrets.ts';
import type { Limits } from './throttle.ts';

/** The wrong codes allowed from one address: three typing errors each for more than 600 students. */
export const WRONG_CODES = 2000;
const WRONG_PASSWORDS = 100;
/** The wrong guesses allowed at one teacher's password, or at one half of a student's code. */
const WRONG_AT_ONE_TARGET = 10;

/** An IPv4 address, or the first 64 bits of an IPv6 one: a single machine may use any address that begins with them. */
export function networkOf(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)|%.*/i, '');
  if (!isIPv6(plain)) return plain;
  const [before = [], after = []] = plain.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...before, ...Array<string>(8 - before.length - after.length).fill('0'), ...after];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':');
}

/**
 * The limits on guessing a code. Each half of a personal code has its own count, in case somebody has seen most of a
 * neighbour's code. A class code has no count of its own, because a whole room mistypes the same one.
 */
export function codeLimits(address: string, code: string): Limits {
  const half = PERSONAL_CODE_LENGTH / 2;
  const failures: Limits['failures'] =
    code.length === PERSONAL_CODE_LENGTH
      ? {
          personal: WRONG_CODES,
          [`begins ${code.slice(0, half)}`]: WRONG_AT_ONE_TARGET,
          [`ends ${code.slice(half)}`]: WRONG_AT_ONE_TARGET,
        }
      : { class: WRONG_CODES };
  return { source: `codes ${networkOf(address)}`, atOnce: 10, failures };
}

/**
 * The limits on guessing a password. A browser in which the teacher has signed in before has its own count, so that
 * wrong guesses from the same room cannot lock the teacher out.
 */
export const passwordLimits = (address: string, email: string, knownBrowser?: string): Limits => ({
  source: knownBrowser ? `browser ${knownBrowser}` : `passwords ${networkOf(address)}`,
  atOnce: 1,
  failures: { any: WRONG_PASSWORDS, [`of ${email}`]: WRONG_AT_ONE_TARGET },
});
