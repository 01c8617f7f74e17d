// The `form` key. Its types and its part of config.schema.json come from here; the page loads it only with a form.
import * as z from "zod/mini";
import { fileUses } from "../record/files";
import { licenseChoices, licenseId } from "../record/licenses";

const text = (most: number) => z.string().check(z.minLength(1), z.maxLength(most));
const flag = z.optional(z.boolean());
const name = text(200);
const list = <Item extends z.ZodMiniType>(item: Item, most: number) => z.array(item).check(z.maxLength(most));
const wording = (most: number) =>
  z.union([text(most), z.record(z.string().check(z.regex(/^[a-z]{2,3}$/)), text(most))]);
const about = <Schema extends z.ZodMiniType>(description: string, schema: Schema) =>
  z.optional(schema).check(z.describe(description));

export const LONGEST_HELP = 4000;

export const fieldName = z.string().check(z.maxLength(200), z.regex(/^[A-Za-z][\w-]*(?:\.[^\s.]+){1,2}$/));
export const licenseIdentifier = z.enum(licenseChoices.map(licenseId));
export const months = z.int().check(z.positive());

const types = list(text(500), 200);

export const optionsSchema = list(
  z.union([
    text(2000),
    z.strictObject({
      value: text(2000),
      label: z.optional(wording(2000)),
      means: about("The access right, COAR code, version, licence or product that it stands for", name),
    }),
  ]),
  50_000,
);

export const rowSchema = z.strictObject({
  field: about("The DSpace field that it writes", fieldName),
  key: about("Which of Radica's values it is: a row's path, or a field-map key", name),
  label: z.optional(wording(1000)),
  help: z.optional(wording(LONGEST_HELP)),
  input: z.optional(z.enum(["text", "textarea", "date", "name"])),
  required: flag,
  repeatable: flag,
  hidden: flag,
  private: about("It reaches DSpace, and no public format", z.boolean()),
  shared: about("Whether a template keeps it", z.boolean()),
  reviewers: about("For staff only, and never required", z.boolean()),
  list: about("The name of its list, in `lists`", name),
  open: about("The list only suggests", z.boolean()),
  qualifiers: about("A list that picks the field's qualifier", name),
  pattern: about("A regular expression that the whole value must match", text(500)),
  language: about(
    "true offers a language for each value; a code is the language of its values",
    z.union([z.boolean(), text(20)]),
  ),
  types: about("The types that it shows for: stored values, COAR codes, or thesis, article, conference", types),
  section: about("The card that it goes at the end of", name),
  before: about("The field or key of the row that it goes before", name),
});

export const byTypeSchema = z.strictObject({
  types: about("Without it, every type", types),
  defaultLicense: z.optional(licenseIdentifier),
  maxEmbargoMonths: z.optional(months),
  files: about(
    "The files that a deposit must have",
    list(
      z.strictObject({ use: z.enum(fileUses), extension: z.optional(text(10)), label: z.optional(wording(200)) }),
      20,
    ),
  ),
});

const body = {
  replace: about("These fields are the whole form, not changes to Radica's", z.boolean()),
  typeField: about("The field whose stored value `types` names; dc.type by default", fieldName),
  fields: z.optional(list(rowSchema, 500)),
  byType: z.optional(list(byTypeSchema, 200)),
};

export const formSchema = z.strictObject({
  ...body,
  sections: about("The titles of cards, by name", z.record(name, wording(200))),
  lists: about(
    "Each list's options, or the path of a file that holds them",
    z.record(name, z.union([z.string().check(z.regex(/^(?:[\w-]+\/)*[\w-][\w.-]*\.json$/)), optionsSchema])),
  ),
  collections: about(
    "The forms of other collections",
    list(z.strictObject({ ids: list(name, 5000).check(z.minLength(1)), ...body }), 200),
  ),
});

export type FormConfig = z.infer<typeof formSchema>;
export type FormBody = Pick<FormConfig, keyof typeof body>;
export type FormRow = z.infer<typeof rowSchema>;
export type ByType = z.infer<typeof byTypeSchema>;
export type ListedOption = z.infer<typeof optionsSchema>[number];
