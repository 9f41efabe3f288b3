/** The memory of a WebAssembly instance. Views are made afresh each time, since growing voids the old ones. */
export class GuestMemory {
  constructor(private readonly memory: () => WebAssembly.Memory) {}

  /** Pointers arrive as signed numbers, which the memory limit keeps positive. */
  bytes(pointer: number, length: number): Buffer {
    return Buffer.from(this.memory().buffer, pointer, length);
  }

  text(pointer: number, length: number): string {
    return this.bytes(pointer, length).toString();
  }

  get32(pointer: number): number {
    return this.bytes(pointer, 4).readUInt32LE();
  }

  set32(pointer: number, value: number): void {
    this.bytes(pointer, 4).writeUInt32LE(value);
  }

  get64(pointer: number): bigint {
    return this.bytes(pointer, 8).readBigUInt64LE();
  }

  /** Writes 64-bit fields, one after the other. */
  set64(pointer: number, ...values: readonly (bigint | number)[]): void {
    values.forEach((value, index) =>
      this.bytes(pointer + 8 * index, 8).writeBigUInt64LE(BigInt.asUintN(64, BigInt(value))),
    );
  }

  /** The buffers that an array of `iovec` points to. */
  buffers(pointer: number, count: number): Buffer[] {
    return Array.from({ length: count }, (_, index) =>
      this.bytes(this.get32(pointer + 8 * index), this.get32(pointer + 8 * index + 4)),
    );
  }
}
