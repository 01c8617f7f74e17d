import { creativeCommons, jurisdictions, namedLicenses } from "../vocab/licenses";
import { lookUp, remembering, simplify, squash } from "./text";

/** A licence as far as a text identifies it: `code` is `by-nc` or a key of `namedLicenses`. */
export interface KnownLicense {
  code: string;
  version?: string;
  jurisdiction?: string;
}

export const isCreativeCommons = ({ code }: KnownLicense) => code in creativeCommons;

/** Empty where the version is unknown, since none is invented. */
export function licenseUrl({ code, version, jurisdiction }: KnownLicense): string {
  const path = [code, version, jurisdiction].filter(Boolean).join("/");
  return namedLicenses[code]?.url ?? (version ? `https://creativecommons.org/licenses/${path}/` : "");
}

const UNPORTED: Record<string, string> = { "4.0": "International", "3.0": "Unported" };
const spaced = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(" ");

export function licenseName({ code, version, jurisdiction }: KnownLicense): string {
  const place = jurisdiction
    ? (lookUp(jurisdictions, jurisdiction)?.[0] ?? jurisdiction.toUpperCase())
    : version && (UNPORTED[version] ?? "Generic");
  return namedLicenses[code]?.name ?? spaced("Creative Commons", creativeCommons[code], version, place);
}

export function licenseShortName({ code, version, jurisdiction }: KnownLicense): string {
  return namedLicenses[code]?.short ?? spaced("CC", code, version, jurisdiction).toUpperCase();
}

/** `CC-BY-NC-4.0`, `CC-BY-2.5-CO`, `MIT`: the SPDX identifier where there is one. */
export const licenseId = (license: KnownLicense) =>
  isCreativeCommons(license) ? licenseShortName(license).replaceAll(" ", "-") : license.code;

/** What the picker offers. */
export const licenseChoices: KnownLicense[] = [
  ...Object.keys(creativeCommons).map((code) => ({ code, version: "4.0" })),
  ...Object.keys(creativeCommons).map((code) => ({ code, version: "2.5", jurisdiction: "co" })),
  ...Object.keys(namedLicenses).map((code) => ({ code })),
];

export const licenseWithId = (id?: string) => licenseChoices.find((choice) => licenseId(choice) === id);

/** As a Record holds it. */
export const spelledLicense = (known: KnownLicense) => ({
  name: licenseName(known),
  url: licenseUrl(known),
  startDate: "",
});

const CC_ADDRESS =
  /creativecommons\.org\/licen[sc]es\/(by[a-z-]*)(?:\/(\d\.\d)(?:\/(?!deed|legalcode)([a-z]+)(?![a-z.]))?)?/;

/** Version 4.0 was never ported, whatever country a repository appends to it. */
const creativeCommonsLicense = (code: string, version?: string, jurisdiction?: string): KnownLicense | undefined =>
  code in creativeCommons ? { code, version, jurisdiction: version === "4.0" ? undefined : jurisdiction } : undefined;

function byAddress(address: string): KnownLicense | undefined {
  const [, written, version, jurisdiction] = CC_ADDRESS.exec(address) ?? [];
  const code = written?.replace("nd-nc", "nc-nd");
  if (code) return creativeCommonsLicense(code, version, jurisdiction);
  const named = Object.entries(namedLicenses).find(([, license]) => license.address.test(address));
  return named && { code: named[0] };
}

const ELEMENTS = {
  by: /\b(?:by|attribution|atribucion|atribuicao|reconocimiento|reconeixement)\b/g,
  nc: /\b(?:nc|(?:uso )?(?:non?|nao) ?comm?ercial)\b/g,
  sa: /\b(?:sa|share ?alike|(?:compartir|compartilha|partilha) ?igual|compartir bajo la misma licencia|licenciar ?igual|licenciamiento reciproco|partilha nos mesmos termos|compartilhamento pela mesma licenca)\b/g,
  nd: /\b(?:nd|(?:no|sin|sem|sense) ?(?:obras? ?)?deriv[a-z]*(?: works)?|sem trabalhos derivados|(?:proibicao (?:de )?realizacao|vedada a criacao) (?:de )?obras derivadas)\b/g,
};
const VERSION = /(?<![\d.])v?([1-4])[.,]([015])(?!\.?\d)/g;
const FILLER =
  /\b(?:creative ?commons?|cc|licen[cs](?:e|ia|a)|public|publica|interna[ct]ional|unported|no portada|generic[ao]?|version|deed|de)\b/g;
const plain = (text: string) => simplify(text).replace(/[^\p{L}\p{N}]+/gu, " ");
const PLACES = Object.entries(jurisdictions).map(([code, names]) => ({
  code,
  names: new RegExp(`\\b(?:${[...names.map(plain), code].join("|")})\\b`, "g"),
}));

/** A title is a licence's only if nothing is left of it once the licence's own words are taken out. */
function byTitle(title: string): KnownLicense | undefined {
  const [numbered, ...repeats] = title.matchAll(VERSION);
  if (repeats.some(([, major]) => major !== numbered?.[1])) return undefined;
  let rest = plain(
    title
      .replace(VERSION, " § ")
      .replace(/\bcc(?=by)/gi, "")
      .replace(/\bde(?=\s+\p{L})/giu, (word, at) => (numbered && at > numbered.index ? word : "")),
  );
  const take = (pattern: RegExp) => {
    const before = rest;
    rest = rest.replace(pattern, " ");
    return rest !== before;
  };
  const code = Object.entries(ELEMENTS)
    .flatMap(([element, pattern]) => (take(pattern) ? element : []))
    .join("-");
  const jurisdiction = PLACES.find(({ names }) => take(names))?.code;
  take(FILLER);
  return rest.trim()
    ? undefined
    : creativeCommonsLicense(code, numbered && `${numbered[1]}.${numbered[2]}`, jurisdiction);
}

const byName = new Map(
  Object.entries(namedLicenses).flatMap(([code, { name, short }]) =>
    [code, name, short].map((text) => [squash(text), { code }] as const),
  ),
);
const ZERO =
  /^(?:licen[cs]\w\w?)?(?:creativecommons|cc)+(?:0|zero)(?:v?10|universal|cc0|waiver|publicdomaindedication)*$/;

/** The licence that the whole text names, by address or by title in Spanish, Portuguese or English. */
export const recogniseLicense = remembering((text): KnownLicense | undefined => {
  if (text.length > 200) return undefined;
  if (/^\S+\.\w+\/\S*$/.test(text.trim())) return byAddress(text.toLowerCase());
  if (ZERO.test(squash(text))) return { code: "CC0-1.0" };
  return byName.get(squash(text)) ?? byTitle(text) ?? byName.get(squash(text.replace(/\(\S+\)/, "")));
});

/** The address decides, being what machines follow. */
export const identifyLicense = ({ name, url }: { name: string; url: string }) =>
  url ? recogniseLicense(url) : recogniseLicense(name);

/** Whether both can be one licence: a title may leave out the version or the jurisdiction. */
export function licensesAgree(a: KnownLicense, b: KnownLicense): boolean {
  const agree = (first?: string, second?: string) => !first || !second || first === second;
  return a.code === b.code && agree(a.version, b.version) && agree(a.jurisdiction, b.jurisdiction);
}
