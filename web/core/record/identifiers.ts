const DOI =
  /^(?:(?:https?:\/\/)?(?:(?:dx\.|www\.)?doi\.org|hdl\.handle\.net)\/|(?:info:|urn:)?doi[:/ ]\s*)*(10\.\d{4,9}(?:\.\d+)*(?:\/|%2f)\S+)$/i;
const HANDLE = /^(?:(?:https?:\/\/)?hdl\.handle\.net\/|hdl:\s*)?(\d+(?:\.\d+)*\/\S+)$/i;

/** The bare DOI in any usual spelling of one. */
export function doiOf(text: string): string | undefined {
  const doi = DOI.exec(text.trim())?.[1];
  if (!doi || !/(?:doi\.org|handle\.net)\/|^[\d.]+%/i.test(text)) return doi;
  try {
    return decodeURIComponent(doi);
  } catch {
    return doi;
  }
}

export const handleOf = (text: string) => (doiOf(text) ? undefined : HANDLE.exec(text.trim())?.[1]);

/** Only these ever become links. */
export const isWebUrl = (text: string) => /^https?:\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text);

const IDENTIFIER_TYPES: [type: string, test: (text: string) => unknown][] = [
  ["DOI", doiOf],
  ["HANDLE", handleOf],
  ["ARK", (text) => /(?:^|\/)ark:\/?\d/i.test(text)],
  ["URN", (text) => /^urn:\S+$/i.test(text)],
  ["PURL", (text) => /^https?:\/\/purl\./i.test(text)],
  ["URL", isWebUrl],
];

/** The type of an identifier that resolves to something, which a primary identifier must. */
export const identifierType = (text: string) => IDENTIFIER_TYPES.find(([, test]) => test(text.trim()))?.[0];

/** A DOI or a handle with its resolver; anything else as it is. */
export function resolvable(text: string): string {
  const [doi, handle] = [doiOf(text), handleOf(text)];
  if (isWebUrl(text)) return text;
  const [resolver, name] = doi ? ["doi.org", doi] : ["hdl.handle.net", handle];
  // Old DOIs hold characters that would end or break an address.
  return name ? `https://${resolver}/${name.replace(/[%"#?<>[\]]/g, encodeURIComponent)}` : text;
}

const digitsOf = (text: string) => [...text.toUpperCase()].map((digit) => (digit === "X" ? 10 : Number(digit)));
const descendingSum = (text: string) =>
  digitsOf(text).reduce((sum, digit, index) => sum + digit * (text.length - index), 0);
const compact = (text: string) =>
  text.replace(/^[a-z:-]*(?:issn|isbn)(?:-1[03](?=[: ]))?:?|\(.*\)|[\s\u2010-\u2015-]/gi, "");

/** The iD with its hyphens, if its check digit is right. */
export function orcidOf(text: string): string | undefined {
  const id = compact(text.trim().replace(/^(?:https?:\/\/)?(?:www\.)?orcid\.org\/|\/$/gi, "")).toUpperCase();
  if (!/^\d{15}[\dX]$/.test(id)) return undefined;
  const digits = digitsOf(id);
  const total = digits.slice(0, 15).reduce((sum, digit) => (sum + digit) * 2, 0);
  return (12 - (total % 11)) % 11 === digits[15] ? id.replace(/(.{4})(?=.)/g, "$1-") : undefined;
}

const CROCKFORD = "0123456789abcdefghjkmnpqrstvwxyz";

/** The ROR ID as a URL, if its check digits are right. */
export function rorOf(text: string): string | undefined {
  const [, body, check] =
    /^(?:(?:https?:\/\/)?ror\.org\/)?(0[\da-hjkmnp-tv-z]{6})(\d\d)\/?$/.exec(text.trim().toLowerCase()) ?? [];
  if (!body) return undefined;
  const value = [...body].reduce((sum, character) => sum * 32 + CROCKFORD.indexOf(character), 0);
  return 98 - ((value * 100) % 97) === Number(check) ? `https://ror.org/${body}${check}` : undefined;
}

export function isIssn(text: string): boolean {
  const issn = compact(text);
  return /^\d{7}[\dX]$/i.test(issn) && descendingSum(issn) % 11 === 0;
}

export function isIsbn(text: string): boolean {
  const isbn = compact(text);
  if (/^\d{9}[\dX]$/i.test(isbn)) return descendingSum(isbn) % 11 === 0;
  return (
    /^\d{13}$/.test(isbn) &&
    digitsOf(isbn).reduce((sum, digit, index) => sum + digit * (index % 2 ? 3 : 1), 0) % 10 === 0
  );
}

export const isUuid = (text: string) => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
