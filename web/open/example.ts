import { addMonths } from "../core/record/dates";
import { spelledLicense } from "../core/record/licenses";
import { emptyRecord, type MetadataRecord } from "../core/record/record";
import type { Translate } from "../core/rules/finding";

/** A made-up embargoed thesis, in the interface's language. */
export function exampleRecord(t: Translate, today: string): MetadataRecord {
  const record = emptyRecord();
  const text = (name: string) => t(`more.example.${name}`);
  const lang = text("language");

  return {
    ...record,
    resourceType: "c_bdcc",
    productType: "TM",
    titles: [{ value: text("title"), lang }],
    creators: [{ value: text("creator"), nameType: "Personal" }],
    contributors: [{ value: text("advisor"), role: "Advisor" }],
    issued: { value: today.slice(0, 7) },
    languages: [{ value: lang }],
    publishers: [{ value: text("publisher") }],
    descriptions: [{ value: text("abstract"), type: "abstract", lang }],
    subjects: text("keywords")
      .split("; ")
      .map((value) => ({ value, lang })),
    access: { ...record.access, right: "embargoed", embargo: { start: today, end: addMonths(today, 12) } },
    license: spelledLicense({ code: "by-nc", version: "4.0" }),
    thesis: { ...record.thesis, level: { value: "Maestría" } },
  };
}
