/** From the bytes of a file to its text: UTF-8, UTF-16 in either order, or else Windows-1252. */

import { Source } from "./source.js";

/** What Windows-1252 has from 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which differs there. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
/** How many bytes tell whether a file with no byte-order mark is UTF-16. */
const SAMPLE = 1000;
const REPLACEMENT = "\ufffd";

type Unicode = "utf-8" | "utf-16le" | "utf-16be";

export function decode(bytes: Uint8Array): string {
  const encoding = wideEncoding(bytes) ?? "utf-8";
  const whole = decodeStrictly(bytes, encoding);
  const text = whole ?? new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0"))
    throw new Source(text).error(
      text.indexOf("\0"),
      "expected text in UTF-8 or UTF-16, found a NUL, as in a binary file",
    );
  if (whole !== undefined) return new Source(whole).composable().text;
  // One character beyond ASCII that is well formed, or the byte-order mark, shows that UTF-8 is meant.
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (encoding === "utf-8" && !isMarked && !/[\u0080-\ufffc]/.test(text)) return decodeWindows(bytes);
  const name = encoding.slice(0, 6).toUpperCase();
  throw new Source(text).error(
    firstFault(bytes, text, encoding),
    `found a byte that is not ${name}, in a file that otherwise is`,
  );
}

/** Nothing if the bytes are not of this encoding. */
function decodeStrictly(bytes: Uint8Array, encoding: Unicode): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/**
 * With no byte-order mark, UTF-16 shows in the zero halves of its ASCII characters. A stray NUL in other text
 * does not: there the pairs of bytes would be ideographs.
 */
function wideEncoding(bytes: Uint8Array): Unicode | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const units = sample.length >> 1;
  const least = units === 1 || decodeStrictly(sample, "utf-8") === undefined ? 1 : 2;
  return (["utf-16be", "utf-16le"] as const).find((_, half) => {
    const highs = sample.filter((_, at) => at % 2 === half);
    const narrow = highs.filter((byte) => byte === 0).length;
    const ideographs = highs.filter((byte) => byte >= 0x2c && byte < 0xd8).length;
    return narrow >= Math.max(least, units / 4) && narrow > ideographs;
  });
}

/** The offset of the first replacement character that the bytes do not themselves spell. */
function firstFault(bytes: Uint8Array, text: string, encoding: Unicode): number {
  if (encoding !== "utf-8") return text.indexOf(REPLACEMENT);
  const again = new TextEncoder().encode(text);
  const skipped = bytes[0] === 0xef && again[0] !== 0xef ? 3 : 0;
  const differs = again.findIndex((byte, at) => byte !== bytes[at + skipped]);
  return new TextDecoder().decode(again.subarray(0, differs), { stream: true }).length;
}

function decodeWindows(bytes: Uint8Array): string {
  const text = new TextDecoder("latin1").decode(bytes);
  return text.replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}
