// The file calls of WASI preview 1, over the read-only view. Those of the Perl package cannot list a folder, and
// need every file copied in beforehand.
import type { BigIntStats } from 'node:fs';
import { RefusedError } from '../file-policy.js';
import type { FileView, OpenFile } from './file-view.js';
import type { GuestMemory } from './guest-memory.js';

export type SystemCalls = Record<string, (...parameters: never[]) => unknown>;

type OpenParameters = [number, number, number, number, number, bigint, bigint, number, number];

const ERRNO = { EACCES: 2, EBADF: 8, EINVAL: 28, EIO: 29, EISDIR: 31, EMFILE: 33, ENOENT: 44, ENOTDIR: 54, EROFS: 69 };
const TYPE = { device: 2, folder: 3, file: 4 };
const OPEN = { create: 1, truncate: 8 };
const RIGHT_TO_WRITE = 1n << 6n;
const ALL_RIGHTS = 0x1fffffffn;

/** The one folder that is open from the start is `/`, so all paths arrive relative to it. */
const ROOT = 3;
/** Perl numbers its built-in library files by itself, from 3 upwards. */
const FIRST_DESCRIPTOR = 1024;
const MOST_OPEN_FILES = 128;
const NULL_DEVICE = '/dev/null';

const fail = (code: keyof typeof ERRNO): never => {
  throw Object.assign(new Error(code), { code });
};

/** `print` gets what is written to standard output (1) and standard error (2). */
export function fileCalls(
  memory: GuestMemory,
  view: FileView,
  print: (to: number, bytes: Buffer) => void,
): SystemCalls {
  /** `null` is a device: it is empty, and takes whatever is written to it. */
  const open = new Map<number, OpenFile | null>([0, 1, 2, ROOT].map((descriptor) => [descriptor, null]));
  const opened = (descriptor: number): OpenFile | null =>
    open.has(descriptor) ? (open.get(descriptor) ?? null) : fail('EBADF');
  const pathAt = (pointer: number, length: number): string => `/${memory.text(pointer, length)}`;

  function writeStatus(out: number, status?: BigIntStats): void {
    if (!status) return memory.set64(out, 0, 0, TYPE.device, 1, 0, 0, 0, 0);
    const { dev, ino, size, atimeNs, mtimeNs, ctimeNs } = status;
    memory.set64(out, dev, ino, typeOf(status), 1, size, atimeNs, mtimeNs, ctimeNs);
  }

  function refuseToChange(path: string): never {
    view.refuseToChange(path);
    return fail('EROFS');
  }

  function seek(descriptor: number, offset: bigint, whence: number, out: number): void {
    const file = opened(descriptor) ?? fail('EINVAL');
    const position = ([0, file.position, Number(file.status.size)][whence] ?? NaN) + Number(offset);
    file.position = position >= 0 ? position : fail('EINVAL');
    memory.set64(out, position);
  }

  const changeAtPath = (_: number, path: number, length: number): never => refuseToChange(pathAt(path, length));

  return withErrnos({
    fd_prestat_get: (descriptor: number, out: number) =>
      descriptor === ROOT ? memory.set64(out, BigInt('/'.length) << 32n) : fail('EBADF'),
    fd_prestat_dir_name: (_: number, out: number) => memory.bytes(out, 1).write('/'),
    fd_fdstat_get(descriptor: number, out: number) {
      const type = descriptor === ROOT ? TYPE.folder : typeOf(opened(descriptor)?.status);
      memory.set64(out, type, ALL_RIGHTS, ALL_RIGHTS);
    },
    fd_filestat_get: (descriptor: number, out: number) => writeStatus(out, opened(descriptor)?.status),
    path_filestat_get: (_: number, __: number, path: number, length: number, out: number) =>
      writeStatus(out, view.status(pathAt(path, length))),

    path_open(...[, , pointer, length, flags, rights, , , out]: OpenParameters) {
      const path = pathAt(pointer, length);
      const writes = flags & (OPEN.create | OPEN.truncate) || rights & RIGHT_TO_WRITE;
      if (writes && path !== NULL_DEVICE) refuseToChange(path);
      if (open.size >= MOST_OPEN_FILES) fail('EMFILE');
      let descriptor = FIRST_DESCRIPTOR;
      while (open.has(descriptor)) descriptor++;
      open.set(descriptor, path === NULL_DEVICE ? null : view.open(path));
      memory.set32(out, descriptor);
    },
    fd_close(descriptor: number) {
      opened(descriptor)?.close();
      if (descriptor > ROOT) open.delete(descriptor);
    },
    fd_seek: seek,
    fd_tell: (descriptor: number, out: number) => seek(descriptor, 0n, 1, out),

    fd_read(descriptor: number, vectors: number, count: number, out: number) {
      const file = opened(descriptor);
      if (file?.entries) fail('EISDIR');
      memory.set32(out, file ? memory.buffers(vectors, count).reduce((sum, into) => sum + file.read(into), 0) : 0);
    },
    fd_write(descriptor: number, vectors: number, count: number, out: number) {
      if (opened(descriptor)) fail('EBADF');
      const bytes = Buffer.concat(memory.buffers(vectors, count));
      if (descriptor < ROOT) print(descriptor, bytes);
      memory.set32(out, bytes.length);
    },
    fd_readdir(descriptor: number, pointer: number, length: number, cookie: bigint, out: number) {
      const entries = opened(descriptor)?.entries ?? fail('ENOTDIR');
      const into = memory.bytes(pointer, length);
      let filled = 0;
      // A last entry that is cut off tells the caller to ask again.
      for (let index = Number(cookie), name; filled < length && (name = entries[index]); index++)
        filled += folderEntry(name, index + 1).copy(into, filled);
      memory.set32(out, filled);
    },

    // Symbolic links are followed, so that none is left to read.
    path_readlink: () => fail('EINVAL'),
    path_create_directory: changeAtPath,
    path_remove_directory: changeAtPath,
    path_rename: changeAtPath,
    path_unlink_file: changeAtPath,
  });
}

const typeOf = (status?: BigIntStats): number =>
  status?.isFile() ? TYPE.file : status?.isDirectory() ? TYPE.folder : TYPE.device;

/** A `dirent`: the number of the next entry, an inode number that is not zero, the name's length, and the name. */
function folderEntry(name: Buffer, next: number): Buffer {
  const head = Buffer.alloc(24);
  head.writeUInt32LE(next, 0);
  head.writeUInt32LE(next, 8);
  head.writeUInt32LE(name.length, 16);
  return Buffer.concat([head, name]);
}

/** Makes calls that throw into calls that return an error number, or 0. */
function withErrnos(calls: SystemCalls): SystemCalls {
  const guard =
    (call: SystemCalls[string]) =>
    (...parameters: never[]): number => {
      try {
        call(...parameters);
        return 0;
      } catch (error) {
        if (error instanceof RefusedError) return ERRNO.EACCES;
        return ERRNO[(error as { code: keyof typeof ERRNO }).code] ?? ERRNO.EIO;
      }
    };
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guard(call)]));
}
