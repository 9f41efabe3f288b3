// Says why Perl did not give a value.
import { messageOf } from '../../../shared/diagnostics.js';
import { LIMITS, megabytes } from '../../../shared/limits.js';
import type { PerlResult } from '../../../shared/stream/reader.js';
import { OutOfMemory } from './interpreter.js';
import { stopped } from './messages.js';
import type { Transcript } from './transcript.js';
import { PerlExit } from './wasi-process.js';

const LONGEST_MESSAGE = 2000;
const MISSING_MODULE =
  /^Can't locate (\S+)\.pm in @INC .*?( at (?:\(eval \d+\)|(?:(?! at ).)+) line \d+)?(?:, <.*)?\.?$/m;

/** The code died, and the interpreter lives on. */
export function died(error: string, transcript: Transcript): PerlResult {
  const message = error.slice(0, LONGEST_MESSAGE).trimEnd();
  const [, path, place = ''] = MISSING_MODULE.exec(message) ?? [];
  const { lastRefusal } = transcript;
  if (path === undefined) return { ok: false, message, hint: lastRefusal && `The cause may be that ${lastRefusal}.` };
  return {
    ok: false,
    message: `the Perl module ${path.replaceAll('/', '::')} is not available${place}`,
    hint: `If it is written in pure Perl, put ${path}.pm beside the deck or on the include path.`,
  };
}

/** The interpreter itself gave up. */
export function crashed(error: unknown, transcript: Transcript): PerlResult {
  if (error instanceof OutOfMemory || transcript.ranOutOfMemory) {
    const message = `Perl was stopped at the limit of ${megabytes(LIMITS.perlMemoryBytes)} of memory`;
    return stopped(message, 'Look for a loop or a recursion that never ends.');
  }
  if (error instanceof PerlExit) return stopped('Perl exited');
  // A stack that overflows ends as a RangeError, or as an access beyond the memory.
  return stopped(`Perl crashed: ${messageOf(error)}`, 'Look for a recursion that never ends.');
}
