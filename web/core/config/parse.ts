import { fieldMapKeys, fieldMapNames } from "../catalogue/field-map";
import { profileNames } from "../catalogue/profiles";
import { isFieldName } from "../record/field-names";
import { isWebUrl } from "../record/identifiers";
import { licenseChoices, licenseId } from "../record/licenses";
import { lookUp } from "../record/text";
import { Problem } from "../rules/problem";
import { orNothing } from "../syntax/or-nothing";
import { accessRightNames } from "../vocab/access-rights";
import { type Config, colourSchemes, isColour } from "./config";

/** Returns the path to the first mistake in a value. A schema library would cost the first screen 8 kB. */
type Check = (value: unknown) => string[] | undefined;

const is =
  (test: (value: unknown) => unknown): Check =>
  (value) =>
    test(value) ? undefined : [];

const text = (test: (text: string) => unknown) => is((value) => typeof value === "string" && test(value));

const among = (names: readonly string[]) => text((name) => names.includes(name));

const isObject = (value: unknown): value is object => typeof value === "object" && !!value && !Array.isArray(value);

/** A list or an object that `fits`, each of whose members passes the check for its key. */
const holding =
  (fits: (value: unknown) => unknown, checkFor: (key: string) => Check | undefined): Check =>
  (value) => {
    if (!fits(value)) return [];
    for (const [key, member] of Object.entries(value as object)) {
      const mistake = (checkFor(key) ?? is(() => false))(member);
      if (mistake) return [key, ...mistake];
    }
  };

/** Exactly as a browser writes it, and with nothing that a header would read as a wildcard or a separator. */
const isOrigin = (origin: string) => isWebUrl(origin) && new URL(origin).origin === origin && !/[*;,']/.test(origin);

const fieldOrNull: Check = (field) => (field === null ? undefined : text(isFieldName)(field));

const flag = is((value) => typeof value === "boolean");

const wording =
  (languages: string[]): Check =>
  (value) =>
    typeof value === "string"
      ? undefined
      : holding(isObject, (key) => (languages.includes(key) ? text(() => true) : undefined))(value);

const THEME: Record<string, Check> = {
  logo: text(String),
  font: text(String),
  fontFile: text(String),
  radius: is((pixels) => typeof pixels === "number" && pixels >= 0),
  scheme: among(colourSchemes),
};

export const configChecks = (languages: string[]): Record<keyof Config, Check> => ({
  languages: holding(
    (list) => Array.isArray(list) && list.length > 0,
    () => among(languages),
  ),
  profile: among(profileNames),
  fieldMap: among(fieldMapNames),
  fields: holding(isObject, (key) => (fieldMapKeys.includes(key) ? fieldOrNull : undefined)),
  institution: holding(
    (value) => isObject(value) && "name" in value,
    (key) => (key === "name" ? text((name) => name.trim()) : undefined),
  ),
  defaultAccess: among(accessRightNames),
  defaultLicense: among(licenseChoices.map(licenseId)),
  maxEmbargoMonths: is((months) => Number.isSafeInteger(months) && (months as number) > 0),
  doiPrefixes: holding(Array.isArray, () => text((prefix) => /^10(?:\.\d+)+$/.test(prefix))),
  accent: text(isColour),
  theme: holding(isObject, (key) => lookUp(THEME, key)),
  allowedOrigins: holding(Array.isArray, () => text(isOrigin)),
  dspaceUrl: text(isWebUrl),
  dspaceSession: flag,
  author: holding(isObject, (key) => (key === "instructions" || key === "privacy" ? wording(languages) : undefined)),
  lookups: flag,
  contactEmail: text((address) => /^[^\s@]+@[^\s@]+$/.test(address)),
  form: is(isObject),
  $schema: text(String),
});

/** What a key falls back to when it is mistaken, where its default would be the laxer choice. */
export const CAUTIOUS = { allowedOrigins: [], lookups: false } satisfies Config;

/** Each mistake is reported by its key, and the other keys still apply. `languages` are those that exist. */
export function parseConfig(source: string, languages: string[]): { config: Config; problems: Problem[] } {
  const json = orNothing((): unknown => JSON.parse(source.replace(/^\ufeff/, "")));
  if (!isObject(json)) return { config: CAUTIOUS, problems: [new Problem("errors.config-malformed")] };
  const checks = configChecks(languages);
  const problems: Problem[] = [];
  const entries = Object.entries(json).map(([key, value]) => {
    const check = lookUp(checks, key);
    const mistake = check ? check(value) : [];
    if (!mistake) return [key, value];
    const path = [key, ...mistake].join(".");
    problems.push(new Problem(check ? "errors.config-invalid" : "errors.config-unknown", { key: path, name: key }));
    return [key, lookUp<unknown>(CAUTIOUS, key)];
  });
  return { config: Object.fromEntries(entries.filter(([, value]) => value !== undefined)), problems };
}
