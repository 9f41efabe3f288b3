// Perl for one reading of a deck. It runs in a worker, which starts when first needed and is ended at the time limit.
import { dirname } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { messageOf } from '../../../shared/diagnostics.js';
import { LIMITS } from '../../../shared/limits.js';
import type { Perl, PerlResult } from '../../../shared/stream/reader.js';
import type { DeckFiles } from '../files.js';
import { stopped, type Evaluation, type WorkerMessage } from './messages.js';

export interface SandboxOptions {
  readonly signal?: AbortSignal;
  readonly limits?: { readonly perlSeconds: number; readonly perlSecondsPerDeck: number };
}

export class PerlSandbox implements Perl {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private secondsUsed = 0;
  private readonly signal;
  private readonly limits;

  constructor(
    private readonly files: DeckFiles,
    { signal, limits = LIMITS }: SandboxOptions = {},
  ) {
    this.signal = signal;
    this.limits = limits;
  }

  evaluate(code: string, from: string): Promise<PerlResult> {
    const result = this.queue.then(() => this.run({ code, folder: dirname(from) }));
    this.queue = result;
    return result;
  }

  /** Ends the worker. A later evaluation starts a new one. */
  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async run(evaluation: Evaluation): Promise<PerlResult> {
    const { perlSeconds, perlSecondsPerDeck } = this.limits;
    if (this.secondsUsed >= perlSecondsPerDeck)
      return {
        ok: false,
        message: `this Perl was not run: the deck's Perl has used up its ${perlSecondsPerDeck} seconds`,
      };
    const started = performance.now();
    const result = await this.ask(evaluation).catch((error: unknown) =>
      error instanceof TimeLimit
        ? stopped(`Perl was stopped at the limit of ${perlSeconds} seconds`, 'Look for a loop that never ends.')
        : stopped(`Perl could not be run: ${messageOf(error)}`),
    );
    if (!result.ok && result.stopped) await this.close();
    this.secondsUsed += (performance.now() - started) / 1000;
    return result;
  }

  private async ask(evaluation: Evaluation): Promise<PerlResult> {
    this.signal?.throwIfAborted();
    const worker = this.worker ?? (await this.start());
    worker.postMessage(evaluation);
    return (await this.receive(worker, 'result', this.limits.perlSeconds)).result;
  }

  private async start(): Promise<Worker> {
    const { startWorker } = await import('./start-worker.js');
    this.worker = await startWorker(this.files.roots, this.files.includePath);
    await this.receive(this.worker, 'ready');
    return this.worker;
  }

  /** Waits for a message, and meanwhile notes the files that Perl uses. */
  private receive<Type extends WorkerMessage['type']>(
    worker: Worker,
    type: Type,
    seconds?: number,
  ): Promise<WorkerMessage & { type: Type }> {
    let stopListening = (): void => {};
    return new Promise<WorkerMessage & { type: Type }>((resolve, reject) => {
      this.signal?.throwIfAborted();
      const onMessage = (message: WorkerMessage): void => {
        if (message.type === type) resolve(message as WorkerMessage & { type: Type });
        else if (message.type === 'used') this.files.used.add(message.file);
      };
      const onAbort = (): void => reject(this.signal?.reason);
      const timer = seconds === undefined ? undefined : setTimeout(() => reject(new TimeLimit()), seconds * 1000);
      worker.on('message', onMessage).on('error', reject);
      this.signal?.addEventListener('abort', onAbort);
      stopListening = () => {
        clearTimeout(timer);
        worker.off('message', onMessage).off('error', reject);
        this.signal?.removeEventListener('abort', onAbort);
      };
    }).finally(() => stopListening());
  }
}

class TimeLimit extends Error {}
