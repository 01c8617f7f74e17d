// What a PDF says, as values of a Record. Nothing here touches access, embargo or licence.
import { familyOf } from "../../catalogue/profiles";
import { setValue } from "../../edits/couplings";
import type { Edit, EditContext } from "../../edits/edit";
import { chooseFileUse } from "../../edits/files";
import { typeOfLevel } from "../../record/degrees";
import { mainFileIndex } from "../../record/files";
import { type Path, setAt, valueAt } from "../../record/paths";
import type { Agent, MetadataRecord, TypedEntry } from "../../record/record";
import { isBlank } from "../../record/values";
import type { Passage } from "./passage";
import type { PdfReading, Topic } from "./read";

type Row = Agent & TypedEntry;

interface Target {
  path: Path;
  /** What each of its entries has besides its text. An entry with the same is of its kind. */
  kind?: Partial<Row>;
  /** Whether a row of the same list is already such a value; by default any is. */
  isOne?: (row: Row) => boolean;
}

/** The level goes before the type, which would otherwise settle it. */
export const TARGETS: Record<Topic, Target> = {
  title: { path: "titles" },
  authors: { path: "creators", kind: { nameType: "Personal" } },
  advisors: {
    path: "contributors",
    kind: { nameType: "Personal", role: "Advisor" },
    isOne: ({ role }) => role === "Advisor" || role === "Supervisor",
  },
  year: { path: "issued" },
  level: { path: "thesis.level" },
  degree: { path: "thesis.name" },
  programme: { path: "thesis.discipline" },
  institution: { path: "thesis.grantor" },
  abstracts: { path: "descriptions", kind: { type: "abstract" }, isOne: ({ type }) => type === "abstract" },
  keywords: { path: "subjects", isOne: ({ type }) => !type || type === "proposal" },
  language: { path: "languages" },
  pages: { path: "sizes" },
};

/** A value that a PDF put in a record. It is known by its text, since rows move. */
export interface Proposal extends Passage {
  /** Its field, or its list. */
  path: Path;
  isSeen?: boolean;
}

/** The filled entries that a record has for a topic. */
export function entriesFor(record: MetadataRecord, topic: Topic): Row[] {
  const { path, isOne = () => true } = TARGETS[topic];
  return ([valueAt(record, path)].flat() as Row[]).filter((row) => !isBlank(row) && isOne(row));
}

const THESIS = "c_46ec";

/** "p." is an extent in Spanish and English alike, and an output does not depend on the interface's language. */
const textOf = (topic: Topic, { value }: Passage) => (topic === "pages" ? `${value} p.` : value);

/** What the PDF has for the fields that are empty. What somebody typed, or the configuration gives, is left alone. */
export function proposalsFor(record: MetadataRecord, { kind, found }: PdfReading, institution?: string): Proposal[] {
  const isThesis = record.resourceType ? familyOf(record) === "thesis" : kind === "thesis";
  const proposals = (Object.keys(TARGETS) as Topic[]).flatMap((topic) => {
    const { path } = TARGETS[topic];
    const isSettled = topic === "institution" && institution;
    if (entriesFor(record, topic).length > 0 || (path.startsWith("thesis.") && (!isThesis || isSettled))) return [];
    return (found[topic] ?? []).map((one) => ({ ...one, path, value: textOf(topic, one) }));
  });
  const [publisher, level, title] = [found.institution?.[0], found.level?.[0], found.title?.[0]];
  if (publisher && isThesis && isBlank(record.publishers)) proposals.push({ ...publisher, path: "publishers" });
  if (title && isThesis && !record.resourceType) {
    const value = typeOfLevel(record.thesis.level.value || (level?.value ?? "")) ?? THESIS;
    proposals.push({ ...(level ?? { page: title.page }), path: "resourceType", value });
  }
  return proposals;
}

/** Each list takes its proposals in place of its empty rows. */
export const propose =
  (proposals: Proposal[]): Edit =>
  (start, context) =>
    proposals.reduce((record, { path, value, lang }) => {
      if (path === "resourceType") return setValue(path, value)(record, context);
      const entry = { value, ...(lang && { lang }), ...Object.values(TARGETS).find((one) => one.path === path)?.kind };
      const rows = valueAt(record, path);
      return setAt(
        record,
        path,
        (Array.isArray(rows) ? [...rows.filter((row) => !isBlank(row)), entry] : entry) as never,
      );
    }, start);

/** By `RecordFile.id`. */
export type Readings = Record<string, PdfReading | undefined>;

/**
 * Files that come together come in any order. A letter is closed, and a thesis is the main document rather than
 * what came before it in the same drop. A use that somebody chose stands.
 */
const settleUses =
  (readings: Readings): Edit =>
  (start, context) => {
    const kinds = start.files.map(({ id = "", use, main }) => (use || main ? undefined : readings[id]?.kind));
    const closed = kinds.reduce(
      (record, kind, at) => (kind === "letter" ? chooseFileUse(at, "administrative")(record, context) : record),
      start,
    );
    const [main, thesis] = [kinds[mainFileIndex(closed.files)], kinds.indexOf("thesis")];
    const givesWay = main && main !== "thesis" && thesis >= 0 && !closed.files[mainFileIndex(closed.files)]?.access;
    return givesWay ? chooseFileUse(thesis, "main")(closed, context) : closed;
  };

/** A record with what the PDFs that were just attached to it give. Only the main document proposes values. */
export function startFromPdfs(start: MetadataRecord, readings: Readings, context: EditContext) {
  const record = settleUses(readings)(start, context);
  const reading = readings[record.files[mainFileIndex(record.files)]?.id ?? ""];
  const proposals = reading ? proposalsFor(record, reading, context.institution) : [];
  return { record: propose(proposals)(record, context), proposals };
}
