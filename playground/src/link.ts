// A link carries its source in its fragment. People keep links, so a version is never redefined.
import { deflateSync, inflateSync, strToU8 } from "fflate";

/** A short link could otherwise unpack to more than the page can hold. */
const maxBytes = 200_000;
const tooLong = `A link holds at most ${maxBytes / 1000} kB of source.`;

/** Throws an error for the user if the source is too long. */
export function encodeLink(source: string): string {
  const bytes = strToU8(source);
  if (bytes.length > maxBytes) throw new Error(`${tooLong} Shorten it to share it.`);
  const binary = Array.from(deflateSync(bytes), (byte) => String.fromCharCode(byte)).join("");
  return `#v1=${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Gives `undefined` for a fragment that is no link, and throws an error for the user for a bad one. */
export function decodeLink(fragment: string): string | undefined {
  const [, version, data = ""] = /^#v(\d+)=(.*)$/.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (version !== "1")
    throw new Error(`This link has version ${version}. Open it in a newer playground.`);
  let bytes: Uint8Array;
  try {
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
    const deflated = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    if (deflated.length === 0) throw new RangeError("The link has no data.");
    bytes = inflateSync(deflated, { out: new Uint8Array(maxBytes + 1) });
    if (bytes.length <= maxBytes) return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error("This link is damaged or cut short. Ask for it again.", { cause });
  }
  throw new Error(`${tooLong} This one holds more.`);
}
