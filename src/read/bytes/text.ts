// Bytes to strings and back, in every engine.
import { platform } from "../platform/platform.ts";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();

export function utf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** One character for each byte, so that a place in the string is a place in the bytes. */
export function latin1(bytes: Uint8Array): string {
  return platform.latin1(bytes);
}

export function encodeLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return encodeLatin1(atob(text)) as Uint8Array<ArrayBuffer>;
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(latin1(bytes));
}

/** Where `sought`, which is not empty, is first found from `from` on; or -1. */
export function indexOfBytes(bytes: Uint8Array, sought: Uint8Array, from: number = 0): number {
  return platform.indexOf(bytes, sought, from);
}

export function isAscii(bytes: Uint8Array): boolean {
  return platform.isAscii(bytes);
}

export function isUtf8(bytes: Uint8Array): boolean {
  return platform.isUtf8(bytes);
}
