// config.schema.json, for editors. The page checks the file with `parse.ts`, which is lighter; a test holds the two together.
import * as z from "zod/mini";
import { fieldMapKeys, fieldMapNames } from "../catalogue/field-map";
import { profileNames } from "../catalogue/profiles";
import { accessRightNames } from "../vocab/access-rights";
import { type Config, colourSchemes } from "./config";
import { fieldName, formSchema, licenseIdentifier, months } from "./form-schema";

const filled = z.string().check(z.minLength(1));
const matching = (pattern: RegExp) => z.string().check(z.regex(pattern));

export function configSchema(languages: string[]) {
  const language = z.enum(languages);
  const words = z.optional(z.union([z.string(), z.partialRecord(language, z.string())]));
  const keys = {
    languages: z.array(language).check(z.minLength(1)),
    profile: z.enum(profileNames),
    fieldMap: z.enum(fieldMapNames),
    fields: z.partialRecord(z.enum(fieldMapKeys), z.nullable(fieldName)),
    institution: z.strictObject({ name: matching(/\S/) }),
    defaultAccess: z.enum(accessRightNames),
    defaultLicense: licenseIdentifier,
    maxEmbargoMonths: months,
    doiPrefixes: z.array(matching(/^10(?:\.\d+)+$/)),
    accent: matching(/^#(?:[\da-fA-F]{3}){1,2}$/),
    theme: z.partial(
      z.strictObject({
        logo: filled,
        font: filled,
        fontFile: filled,
        radius: z.number().check(z.nonnegative()),
        scheme: z.enum(colourSchemes),
      }),
    ),
    allowedOrigins: z.array(matching(/^https?:\/\/[^\s/*;,'?#]+$/)),
    dspaceUrl: matching(/^https?:\/\/\S+$/),
    dspaceSession: z.boolean(),
    author: z.strictObject({ instructions: words, privacy: words }),
    lookups: z.boolean(),
    contactEmail: matching(/^[^\s@]+@[^\s@]+$/),
    form: formSchema,
    $schema: filled,
  } satisfies Record<keyof Config, z.ZodMiniType>;
  return z.partial(z.strictObject(keys));
}

export const configJsonSchema = (languages: string[]) => ({
  title: "Radica's config.json",
  ...z.toJSONSchema(configSchema(languages), { target: "draft-7", reused: "ref" }),
});
