import * as z from "zod/mini";
import { fieldMapKeys, fieldMapNames } from "../formats/dspace/field-map";
import { isFieldName } from "../record/field-names";
import { isWebUrl, rorOf } from "../record/identifiers";
import { licenseChoices, licenseId } from "../record/licenses";
import { lookUp } from "../record/text";
import { Problem } from "../rules/problem";
import { profileNames } from "../rules/profiles";
import { accessRightNames } from "../vocab/access-rights";
import type { Config } from "./config";

const textWhere = (test: (text: string) => unknown) => z.string().check(z.refine(test));

function schemas(languages: string[]): { [K in keyof Config]-?: z.ZodMiniType<Config[K]> } {
  return {
    languages: z.array(z.enum(languages)).check(z.minLength(1)),
    profile: z.enum(profileNames),
    fieldMap: z.enum(fieldMapNames),
    fields: z.record(
      textWhere((key) => fieldMapKeys.includes(key)),
      z.nullable(textWhere(isFieldName)),
    ),
    institution: z.strictObject({ name: z.string(), ror: z.optional(textWhere(rorOf)) }),
    defaultAccess: z.enum(accessRightNames),
    defaultLicense: z.enum(licenseChoices.map(licenseId)),
    maxEmbargoMonths: z.int().check(z.positive()),
    accent: textWhere((colour) => /^#(?:[\da-f]{3}){1,2}$/i.test(colour)),
    allowedOrigins: z.array(
      textWhere((origin) => isWebUrl(origin) && new URL(origin).origin === origin && !origin.includes("*")),
    ),
    dspaceUrl: textWhere(isWebUrl),
    lookups: z.boolean(),
    contactEmail: textWhere((address) => /^[^\s@]+@[^\s@]+$/.test(address)),
  };
}

/** What a key falls back to when it is mistaken, where its default would be the laxer choice. */
const CAUTIOUS: Config = { allowedOrigins: [], lookups: false };

/** Each mistake is reported by its key, and the other keys still apply. `languages` are those that exist. */
export function parseConfig(text: string, languages: string[]): { config: Config; problems: Problem[] } {
  let json: Record<string, unknown>;
  try {
    json = z.record(z.string(), z.unknown()).parse(JSON.parse(text.replace(/^\ufeff/, "")));
  } catch {
    return { config: CAUTIOUS, problems: [new Problem("errors.config-malformed")] };
  }
  const known: Record<string, z.ZodMiniType> = schemas(languages);
  const problems: Problem[] = [];
  const entries = Object.entries(json).map(([key, value]) => {
    const result = lookUp(known, key)?.safeParse(value);
    if (result?.success) return [key, result.data];
    const path = [key, ...(result?.error.issues[0]?.path ?? [])].join(".");
    problems.push(new Problem(result ? "errors.config-invalid" : "errors.config-unknown", { key: path, name: key }));
    return [key, lookUp(CAUTIOUS as Record<string, unknown>, key)];
  });
  return { config: Object.fromEntries(entries.filter(([, value]) => value !== undefined)), problems };
}
