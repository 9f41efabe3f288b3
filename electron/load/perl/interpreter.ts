// An instance of Perl in WebAssembly, driven through its C interface. It has no way out but the calls it is given.
import { GuestMemory } from './guest-memory.js';
import type { SystemCalls } from './wasi-files.js';

type Pointer = number;

interface PerlExports {
  readonly memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(size: number): Pointer;
  free(pointer: Pointer): void;
  zeroperl_init(): number;
  zeroperl_eval(code: Pointer, context: number, argc: number, argv: Pointer): number;
  zeroperl_new_string(text: Pointer, length: number): Pointer;
  zeroperl_new_int(value: number): Pointer;
  zeroperl_to_string(value: Pointer, length: Pointer): Pointer;
  zeroperl_is_undef(value: Pointer): number;
  zeroperl_get_var(name: Pointer): Pointer;
  zeroperl_set_var(name: Pointer, value: Pointer): number;
  zeroperl_value_free(value: Pointer): void;
  zeroperl_register_function(id: number, name: Pointer): void;
}

const ENOSYS = 52;
const SCALAR_CONTEXT = 1;

export class OutOfMemory extends Error {}

export class Interpreter {
  private readonly perl: PerlExports;
  private readonly memory: GuestMemory = new GuestMemory(() => this.perl.memory);
  private readonly functions: ((argument: number) => number | string)[] = [];

  constructor(module: WebAssembly.Module, systemCalls: (memory: GuestMemory) => SystemCalls) {
    const unsupported = Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, () => ENOSYS]));
    const imports = {
      wasi_snapshot_preview1: { ...unsupported, ...systemCalls(this.memory) },
      env: { call_host_function: (id: number, count: number, values: Pointer) => this.call(id, count, values) },
    };
    this.perl = new WebAssembly.Instance(module, imports).exports as unknown as PerlExports;
    this.perl._initialize();
    if (this.perl.zeroperl_init() !== 0) throw new Error('the interpreter did not start');
  }

  /** Returns whether the code ran to its end. */
  run(code: string): boolean {
    return this.withText(code, (pointer) => this.perl.zeroperl_eval(pointer, SCALAR_CONTEXT, 0, 0)) === 0;
  }

  /** Sets a scalar variable to the UTF-8 bytes of a text. */
  set(variable: string, text: string): void {
    const value = this.newString(text);
    this.withText(variable, (name) => this.perl.zeroperl_set_var(name, value));
    this.perl.zeroperl_value_free(value);
  }

  get(variable: string): string | undefined {
    const value = this.withText(variable, (name) => this.perl.zeroperl_get_var(name));
    if (value === 0) return undefined;
    const text = this.perl.zeroperl_is_undef(value) ? undefined : this.textOf(value);
    this.perl.zeroperl_value_free(value);
    return text;
  }

  /** Gives Perl a function from a number to an integer or a text. */
  define(name: string, compute: (argument: number) => number | string): void {
    const id = this.functions.push(compute);
    this.withText(name, (pointer) => this.perl.zeroperl_register_function(id, pointer));
  }

  private call(id: number, count: number, values: Pointer): Pointer {
    const argument = count > 0 ? Number(this.textOf(this.memory.get32(values))) : 0;
    const result = this.functions[id - 1]?.(argument) ?? 0;
    return typeof result === 'string' ? this.newString(result) : this.perl.zeroperl_new_int(result);
  }

  private newString(text: string): Pointer {
    return this.withText(text, (pointer, length) => this.perl.zeroperl_new_string(pointer, length));
  }

  private textOf(value: Pointer): string {
    return this.withBytes(4, (length) =>
      this.memory.text(this.perl.zeroperl_to_string(value, length), this.memory.get32(length)),
    );
  }

  private withText<T>(text: string, use: (pointer: Pointer, length: number) => T): T {
    const bytes = Buffer.from(`${text}\0`);
    return this.withBytes(bytes.length, (pointer) => {
      bytes.copy(this.memory.bytes(pointer, bytes.length));
      return use(pointer, bytes.length - 1);
    });
  }

  /** Frees nothing after a throw: the instance is then beyond use. */
  private withBytes<T>(size: number, use: (pointer: Pointer) => T): T {
    const pointer = this.perl.malloc(size);
    if (pointer === 0) throw new OutOfMemory();
    const result = use(pointer);
    this.perl.free(pointer);
    return result;
  }
}
