export const MAX_BYTES = 2 * 1024 * 1024;

/** How each kind of file begins, in hexadecimal: its signature, and its first chunk or segment. */
const BEGINNINGS = {
  'image/png': /^89504e470d0a1a0a0000000d49484452/,
  'image/jpeg': /^ffd8ff[c-f]/,
  'image/webp': /^52494646.{8}57454250565038(20|4c|58)/,
};

export const IMAGE_TYPES = Object.keys(BEGINNINGS);

/** The picture is never decoded, so no fault of a decoder can reach the server. */
export function imageTypeOf(content: Buffer): string | undefined {
  const beginning = content.toString('hex', 0, 16);
  return Object.entries(BEGINNINGS).find(([, pattern]) => pattern.test(beginning))?.[0];
}
