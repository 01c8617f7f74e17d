import type { FieldMap } from "../../catalogue/field-map";
import { toDspaceValues } from "../../formats/dspace/to-values";
import { licenseChoices, licenseShortName, spelledLicense } from "../../record/licenses";
import { emptyRecord, type MetadataRecord } from "../../record/record";
import type { Translate } from "../../rules/finding";
import { termLabel } from "../../rules/wording";
import { accessRightNames } from "../../vocab/access-rights";
import { commonLanguages, majorLanguages } from "../../vocab/languages";
import { resourceTypes } from "../../vocab/resource-types";
import { versions } from "../../vocab/versions";

export type Pair = [shown: string, stored: string];

type Choice = [label: string, values: Partial<MetadataRecord>];

export function languagePairs(language: string): Pair[] {
  const names = new Intl.DisplayNames(language, { type: "language" });
  const pair = (code: string): Pair => [names.of(code) ?? code, code];
  const others = majorLanguages.filter((code) => !commonLanguages.includes(code)).map(pair);
  return [...commonLanguages.map(pair), ...others.sort(([a], [b]) => a.localeCompare(b, language))];
}

function choices(t: Translate, language: string): Choice[] {
  const { access } = emptyRecord();
  return [
    ...accessRightNames.map((right): Choice => [termLabel(t, "access", right), { access: { ...access, right } }]),
    ...Object.keys(resourceTypes).map((code): Choice => [termLabel(t, "resourceTypes", code), { resourceType: code }]),
    ...Object.keys(versions).map((version): Choice => [termLabel(t, "versions", version), { version }]),
    ...licenseChoices.map((known): Choice => [licenseShortName(known), { license: spelledLicense(known) }]),
    ...languagePairs(language).map(([name, value]): Choice => [name, { languages: [{ value }] }]),
  ];
}

/** Each field's list. Every choice goes through the field map, so a list stores just what a deposit sends. */
export function valueLists(t: Translate, language: string, map: FieldMap): Map<string, Pair[]> {
  const lists = new Map<string, Pair[]>();
  for (const [label, values] of choices(t, language)) {
    for (const { field, value } of toDspaceValues({ ...emptyRecord(), ...values }, map).values) {
      const list = lists.get(field) ?? [];
      const twin = list.find(([, stored]) => stored === value);
      // Several COAR types share one OpenAIRE 3 term, which then goes by its own name.
      if (twin) twin[0] = value.replace(/.*\//, "");
      else lists.set(field, [...list, [label, value]]);
    }
  }
  return lists;
}
