// Text that is not UTF-8: which code page it is in, or else which of its bytes are strays.
import type { FormatContext } from "../opening/context.ts";
import { encodeLatin1, encodeUtf8, latin1 } from "./text.ts";

const WESTERN = "windows-1252";
/** A well-formed UTF-8 character of more than one byte, in text read as Latin-1; or else one byte that is not ASCII. */
const HIGH_BYTES =
  /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})|[\x80-\xff]/g;

/** In the order of how often they are met, which settles a draw. */
const CODE_PAGES = [
  WESTERN,
  "windows-1251",
  "windows-1250",
  "shift_jis",
  "euc-kr",
  "gb18030",
  "big5",
  "euc-jp",
  "windows-1254",
  "iso-8859-2",
  "windows-1253",
  "windows-1255",
  "windows-1256",
  "koi8-r",
  "macintosh",
  "ibm866",
  "windows-874",
];

/** What no one writes, and a wrong code page makes at once. */
const GARBLED = new RegExp(
  [
    "[\\ufffd\\x80-\\x9f\\p{Co}\\u2500-\\u259f¤¦¨¬¯¸ˆ˜˘˙˛˝ˇƒ‡]",
    // Two scripts in one word, a capital after a small letter, or a sign among letters.
    "[a-z][\\p{sc=Cyrillic}\\p{sc=Greek}\\p{sc=Hebrew}\\p{sc=Arabic}]|[\\p{sc=Cyrillic}\\p{sc=Hebrew}\\p{sc=Arabic}][a-z]",
    "[a-z](?=[\\p{sc=Han}\\p{sc=Hangul}\\uff61-\\uff9f])|[\\p{sc=Han}\\p{sc=Hangul}\\uff61-\\uff9f](?=[a-z])",
    "\\p{Ll}(?=[^\\0-\\x7f])\\p{Lu}|(?=[^\\0-\\x7f])\\p{Ll}\\p{Lu}",
    "(?<=\\p{L})[¡-©«¬®-³¶¹»-¿×÷‚„†‰‹›•™€](?=\\p{L})|[¡-©¬®±¶¹¼-¿×÷‚„†‰‹›•™€](?=[^\\0-\\x7f\\s])",
    "[a-z]\\p{sc=Thai}|\\p{sc=Thai}[a-z]|(?<!\\p{sc=Thai})[\\u0e30-\\u0e3a\\u0e47-\\u0e4e]|[\\u0e50-\\u0e5b]",
    "[ìùº](?=[a-z])|(?<!\\p{L})Ý",
    // Vowel points, which tables do without, and Hebrew's final letters inside a word.
    "[\\u0591-\\u05c7\\u05f0-\\u05f4\\u064b-\\u0652]|[ךםןףץ](?=\\p{L})",
    "(?=[^\\0-\\x7f]{3})\\p{sc=Latin}(?=\\p{sc=Latin}{2})",
    "[\\uff61-\\uff9f](?=\\p{sc=Han})|\\p{sc=Han}(?=[\\uff61-\\uff9f\\p{sc=Hangul}])|\\p{sc=Hangul}(?=\\p{sc=Han})",
  ].join("|"),
  "gu",
);

/** What is rare in a code page's own languages, and common where it is taken for another. */
const UNUSUAL: Record<string, (text: string, bytes: string) => number> = {
  // Icelandic has its thorns and eths among acute accents; alone they are Turkish letters.
  [WESTERN]: (text) => (/[áéíóúæ]/i.test(text) ? 0 : count(text, /[ýþð]/gi)),
  "euc-kr": (text) => count(text, /[\p{sc=Han}\u3130-\u318f]/gu) + [...text].filter(isRareSyllable).length / 2,
  // Each of these lists its common characters first.
  gb18030: (_, bytes) => rarePairs(bytes, /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/),
  big5: (_, bytes) => rarePairs(bytes, /[\xa1\xa4-\xc6]./s),
  "euc-jp": (_, bytes) => rarePairs(bytes, /[\xa1\xa3-\xa5\xb0-\xcf]./s),
  shift_jis: (text) => count(text, /[\uff61-\uff65\uff67-\uff6f]/g) / 2,
};

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function rarePairs(bytes: string, common: RegExp): number {
  return (bytes.match(/[\x80-\xff]./gs) ?? []).filter((pair) => !common.test(pair)).length / 2;
}

/** A Hangul syllable with a doubled first consonant, or with a vowel or a last consonant that few words have. */
function isRareSyllable(character: string): boolean {
  const [first, vowel, last] = character.normalize("NFD");
  return /[ᄁᄄᄈᄊᄍ]/.test(first) || /[ᅤᅫᅰ]/.test(vowel ?? "") || /(?![ᆨᆫᆯᆷᆸᆼ])[\u11a8-\u11c2]/.test(last ?? "");
}

function decode(bytes: Uint8Array, encoding: string): string {
  // Streaming keeps Node 20 from taking windows-1252 for Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/** A code page makes well-formed UTF-8 by chance far less often than it breaks it. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let lead = 0;
  for (const [, character] of latin1(bytes).matchAll(HIGH_BYTES)) lead += character ? 1 : -1;
  return lead >= 0;
}

/** Reads each byte that is not UTF-8 as the Western code page does. */
export function mendUtf8(bytes: Uint8Array, { name, notify }: FormatContext): Uint8Array {
  const message = `${name} is UTF-8 with stray bytes, which are read as ${WESTERN}; --encoding changes this`;
  notify({ level: "warning", message });
  const highBytes = Uint8Array.from({ length: 128 }, (_, i) => 128 + i);
  const western = [...decode(highBytes, WESTERN)].map((character) => latin1(encodeUtf8(character)));
  const text = latin1(bytes);
  return encodeLatin1(text.replace(HIGH_BYTES, (byte, whole) => whole ?? western[byte.charCodeAt(0) - 128]));
}

/**
 * Of the code pages that garble the text least, the one that chardet finds likeliest. It is shown only the cells that
 * are not ASCII, and is trusted only as far as it is sure: a table often has too few words for its statistics.
 */
export async function guessEncoding(bytes: Uint8Array): Promise<string> {
  const cells = latin1(bytes).split(/[\n\r\t,;"]+/);
  const words = [...new Set(cells.filter((cell) => /[\x80-\xff]/.test(cell)))];
  const sample = encodeLatin1(`${words.join(" ").slice(0, 20_000)} `);
  const { analyse } = await import("../libraries/encodings.ts");
  const confidence = new Map<string, number>();
  for (const match of analyse(sample).reverse()) {
    const twins: Record<string, string> = {
      "iso-8859-1": WESTERN,
      "iso-8859-9": "windows-1254",
      "iso-8859-7": "windows-1253",
      "iso-8859-8": "windows-1255",
    };
    const name = match.name.toLowerCase();
    confidence.set(twins[name] ?? name, match.confidence);
  }
  const scores = CODE_PAGES.map((encoding, rank) => {
    const text = decode(sample, encoding);
    const garbled = count(text, GARBLED) + (UNUSUAL[encoding]?.(text, latin1(sample)) ?? 0) / 2;
    const trust = Math.min(1, words.length / 20);
    return (
      (trust * (confidence.get(encoding) ?? 0)) / 100 - (8 * garbled) / words.length - (rank ? 0.2 + rank / 1000 : 0)
    );
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}
