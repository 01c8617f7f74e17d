import { emptyRecord, type MetadataRecord } from "../core/record/record";

/** What works of one kind from one programme share. Anything not listed belongs to one work, and is cleared. */
const SHARED = [
  "resourceType",
  "productType",
  "version",
  "localTypes",
  "contentType",
  "languages",
  "publishers",
  "publisherPlace",
  "thesis",
  "audiences",
] as const;

/** A repository often names both faculty and programme, and the Record has a place for only one. */
const PROGRAMME_FIELD = /^(?:dc\.publisher\b|thesis\.|dc\.description\.degree)/i;

export function templateFrom(record: MetadataRecord): MetadataRecord {
  const empty = emptyRecord();
  const { right, doubts, route } = record.access;
  const lang = record.titles[0]?.lang;
  return structuredClone({
    ...empty,
    ...Object.fromEntries(SHARED.map((key) => [key, record[key]])),
    otherFields: record.otherFields.filter(({ field }) => PROGRAMME_FIELD.test(field)),
    titles: lang ? [{ value: "", lang }] : [],
    access: { ...empty.access, right, doubts, route },
    license: { ...record.license, startDate: "" },
  });
}
