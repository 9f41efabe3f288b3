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

type Message<Type> = WorkerMessage & { type: Type };

export class PerlSandbox implements Perl {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private secondsUsed = 0;

  constructor(
    private readonly files: DeckFiles,
    private readonly options: SandboxOptions = {},
  ) {}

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
    const { perlSeconds, perlSecondsPerDeck } = this.options.limits ?? LIMITS;
    if (this.secondsUsed >= perlSecondsPerDeck)
      return {
        ok: false,
        message: `this Perl was not run: the deck's Perl has used up its ${perlSecondsPerDeck} seconds`,
      };
    const started = performance.now();
    const result = await this.ask(evaluation, perlSeconds).catch((error: unknown) =>
      error instanceof TimeLimit
        ? stopped(`Perl was stopped at the limit of ${perlSeconds} seconds`, 'Look for a loop that never ends.')
        : stopped(`Perl could not be run: ${messageOf(error)}`),
    );
    if (!result.ok && result.stopped) await this.close();
    this.secondsUsed += (performance.now() - started) / 1000;
    return result;
  }

  private async ask(evaluation: Evaluation, seconds: number): Promise<PerlResult> {
    this.options.signal?.throwIfAborted();
    const worker = this.worker ?? (await this.start());
    worker.postMessage(evaluation);
    return (await this.receive(worker, 'result', seconds)).result;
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
  ): Promise<Message<Type>> {
    const { signal } = this.options;
    let stopListening = (): void => {};
    return new Promise<Message<Type>>((resolve, reject) => {
      signal?.throwIfAborted();
      const onMessage = (message: WorkerMessage): void => {
        if (message.type === type) resolve(message as Message<Type>);
        else if (message.type === 'used') this.files.used.add(message.file);
      };
      const onAbort = (): void => reject(signal?.reason);
      const timer = seconds === undefined ? undefined : setTimeout(() => reject(new TimeLimit()), seconds * 1000);
      worker.on('message', onMessage).on('error', reject);
      signal?.addEventListener('abort', onAbort);
      stopListening = () => {
        clearTimeout(timer);
        worker.off('message', onMessage).off('error', reject);
        signal?.removeEventListener('abort', onAbort);
      };
    }).finally(() => stopListening());
  }
}

class TimeLimit extends Error {}
