/** The fragments that open a notebook or a lesson. `docs/file-format.md` describes them; they must work for good. */
import type { Failure } from '../../numerics/tasks/contract';
import type { Notebook } from '../document';
import { type NotebookReading, refusal, writeNotebook } from '../format';
import { MOST_BYTES, readNotebookBytes, tooLarge } from './notebook-file';

export type Link = { type: 'notebook'; payload: string } | { type: 'lesson'; id: string };

const VERSION = 1;

/** Chromium opens no address of more than 2 MiB. */
export const LONGEST_LINK = 2_000_000;

/** A browser inflates all of a piece before it hands any on, and a piece grows at most 1,032-fold. */
const PIECE_BYTES = 2048;

export const lessonFragment = (id: string): string => `#lesson=${id}`;

/** Empty for a notebook that is past the limit, and would not be opened. */
export async function notebookFragment(notebook: Notebook): Promise<string> {
  const json = new Blob([JSON.stringify(writeNotebook(notebook))]);
  if (json.size > MOST_BYTES) return '';
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  const data = toBase64Url(new Uint8Array(packed));
  return `#notebook=${VERSION}.${data.length}.${data}`;
}

/** What a fragment asks for, if it is ours. Mail wraps long links, escapes them, and adds a sentence's full stop. */
export function parseFragment(fragment: string): Link | undefined {
  const plain = fragment
    .replace(/%([0-7][\da-f])/gi, (_escape, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\s/g, '');
  const [, type, rest = ''] = /^#(notebook|lesson)(?:=(.*))?$/.exec(plain) ?? [];
  if (type === 'notebook') return { type, payload: rest };
  return type === 'lesson' ? { type, id: /^[\w-]*/.exec(rest)![0].toLowerCase() } : undefined;
}

const truncated = (detail: string): Failure =>
  refusal('truncated-link', `This link is cut short${detail}. Copy all of it, or ask for the notebook as a file.`);
const damaged = (): Failure =>
  refusal(
    'damaged-link',
    'This link is damaged: some of its characters were changed. Ask for it again, or for a file.',
  );

export async function readPayload(payload: string): Promise<NotebookReading> {
  const version = Number(/^\d{1,6}(?=\.)/.exec(payload)?.[0]);
  if (version > VERSION) {
    const versions = `This link is of version ${version}, and this version of Quadrille reads links up to ${VERSION}.`;
    return refusal('newer-link', `${versions} Open it in a newer version.`);
  }
  if (/^\d*(\.\d*)?$/.test(payload)) return truncated('');
  const [head, digits] = /^\d+\.(\d{1,9})\./.exec(payload) ?? [];
  if (!head || version !== VERSION) return damaged();
  const length = Number(digits);
  const data = payload.slice(head.length, head.length + length);
  if (data.length < length) {
    const missing = (length - data.length).toLocaleString('en-US');
    return truncated(missing === '1' ? ' by one character' : ` by ${missing} characters`);
  }

  let bytes: Uint8Array | undefined;
  try {
    bytes = await inflate(fromBase64Url(data));
  } catch {
    // Not base 64, not gzip, or not what gzip's checksum says.
    return damaged();
  }
  return bytes ? readNotebookBytes(bytes) : tooLarge();
}

/** Gives nothing as soon as the limit is passed: a link of 2 MB can stand for 2 GB. */
async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array | undefined> {
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (stream) =>
      offset < packed.length ? stream.enqueue(packed.subarray(offset, (offset += PIECE_BYTES))) : stream.close(),
  });
  const reader = pieces.pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) return void reader.cancel().catch(() => {});
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** How many arguments one call may be given. */
const CALL_BYTES = 8192;

function toBase64Url(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CALL_BYTES) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CALL_BYTES));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
}
