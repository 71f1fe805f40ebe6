export { Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream, zlibInflate, zlibInflateInit2 } from "pako";

/** zlib's way to say: the largest window, inside gzip's header and checksum. */
export const GZIP_WINDOW_BITS: number = 15 + 16;
