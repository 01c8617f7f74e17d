// The records that a new work starts from.
import type { OwnForm } from "../catalogue/own-form";
import { allRows } from "../catalogue/profiles";
import { getAt, setAt } from "../record/paths";
import { emptyRecord, type MetadataRecord } from "../record/record";

/** A repository often names both faculty and programme, and the Record has a place for only one. */
const PROGRAMME_FIELD = /^(?:dc\.publisher\b|thesis\.|dc\.description\.degree)/i;

/** What works of one kind from one programme share. All else belongs to one work, and is cleared. */
export function templateFrom(record: MetadataRecord, form?: OwnForm): MetadataRecord {
  const shared = allRows
    .filter((row) => row.shared)
    .reduce((kept, { path }) => setAt(kept, path, getAt(record, path)), emptyRecord());
  const { right, doubts, route } = record.access;
  const lang = record.titles[0]?.lang;
  const usual = {
    ...shared,
    otherFields: record.otherFields.filter(({ field }) => PROGRAMME_FIELD.test(field)),
    titles: lang ? [{ value: "", lang }] : [],
    access: { ...shared.access, right, doubts, route },
    license: { ...record.license, startDate: "" },
  };
  return form?.template(record, usual) ?? usual;
}

/** That one work was open says nothing of the next, which then starts as `blank` does. */
export function anotherLike(record: MetadataRecord, blank: MetadataRecord, form?: OwnForm): MetadataRecord {
  const next = templateFrom(record, form);
  return next.access.right === "open" ? { ...next, access: blank.access } : next;
}

/** What a repository wrote of the one item that it holds. */
const ITEM_FIELD = /^dc\.(?:date\.(?:accessioned|available)|description\.provenance|identifier\b.*)$/;

/** A copy is another work, so it has neither the files nor the identifiers. */
export const copyOf = (record: MetadataRecord): MetadataRecord => ({
  ...record,
  files: [],
  identifier: { value: "" },
  alternateIdentifiers: [],
  otherFields: record.otherFields.filter(({ field }) => !ITEM_FIELD.test(field)),
});
