// The calls of WASI preview 1 that are not about files. The environment is empty: it may hold the user's secrets.
import { randomFillSync } from 'node:crypto';
import type { GuestMemory } from './guest-memory.js';
import type { SystemCalls } from './wasi-files.js';

export class PerlExit extends Error {}

const EVENT_BYTES = 32;
/** Where a subscription to a clock has its timeout. */
const TIMEOUT_OFFSET = 24;

export function processCalls(memory: GuestMemory): SystemCalls {
  return {
    environ_sizes_get(count: number, size: number) {
      memory.set32(count, 0);
      memory.set32(size, 0);
      return 0;
    },
    clock_time_get(_clock: number, _precision: bigint, out: number) {
      memory.set64(out, BigInt(Date.now()) * 1_000_000n);
      return 0;
    },
    random_get(pointer: number, length: number) {
      randomFillSync(memory.bytes(pointer, length));
      return 0;
    },
    /** Perl calls it only to sleep. */
    poll_oneoff(subscription: number, event: number, _count: number, out: number) {
      const milliseconds = Number(memory.get64(subscription + TIMEOUT_OFFSET)) / 1e6;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
      memory.bytes(event, EVENT_BYTES).fill(0);
      memory.set32(out, 1);
      return 0;
    },
    proc_exit() {
      throw new PerlExit();
    },
  };
}
