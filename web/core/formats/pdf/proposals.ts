// What a PDF says, as values of a Record. Nothing here touches access, embargo or licence.
import { familyOf } from "../../catalogue/profiles";
import { setValue } from "../../edits/couplings";
import type { Edit, EditContext } from "../../edits/edit";
import { chooseFileUse } from "../../edits/files";
import { typeOfLevel } from "../../record/degrees";
import { isPictureName } from "../../record/file-words";
import { mainFileIndex } from "../../record/files";
import { type Path, setAt, valueAt } from "../../record/paths";
import type { Agent, MetadataRecord, RecordFile, TypedEntry } from "../../record/record";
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

const entryOf = ({ path, value, lang }: Proposal) => ({
  value,
  ...(lang && { lang }),
  ...Object.values(TARGETS).find((one) => one.path === path)?.kind,
});

/** Each list takes its proposals in place of its empty rows. */
export const propose =
  (proposals: Proposal[]): Edit =>
  (start, context) =>
    proposals.reduce((record, proposal) => {
      const { path, value } = proposal;
      if (path === "resourceType") return setValue(path, value)(record, context);
      const [rows, entry] = [valueAt(record, path), entryOf(proposal)];
      return setAt(
        record,
        path,
        (Array.isArray(rows) ? [...rows.filter((row) => !isBlank(row)), entry] : entry) as never,
      );
    }, start);

/** The field that holds a proposal, for as long as its text is the PDF's. */
export function placeOf(record: MetadataRecord, { path, value, lang }: Proposal): Path | undefined {
  const held = valueAt(record, path) as string | Row | Row[];
  if (!Array.isArray(held)) return (typeof held === "string" ? held : held.value) === value ? path : undefined;
  const index = held.findIndex((row) => row.value === value && (!lang || row.lang === lang));
  return index < 0 ? undefined : (`${path}.${index}` as Path);
}

/** Takes back the proposals that nobody has seen or added to. */
const withdraw =
  (proposals: Proposal[]): Edit =>
  (start, context) =>
    proposals.reduce((record, proposal) => {
      const { path, isSeen } = proposal;
      const at = !isSeen && placeOf(record, proposal);
      if (at === "resourceType") return setValue(at, "")(record, { ...context, tell() {} });
      const [rows, entry] = [valueAt(record, path), at && valueAt(record, at)];
      if (JSON.stringify(entry) !== JSON.stringify(entryOf(proposal))) return record;
      return setAt(record, path, (Array.isArray(rows) ? rows.filter((row) => row !== entry) : { value: "" }) as never);
    }, start);

export const keyOf = (file?: RecordFile) => file?.id ?? file?.url ?? file?.name ?? "";

/** By `keyOf` each file. */
export type Readings = Record<string, PdfReading | undefined>;

/**
 * Files that come together come in any order. A letter is closed, and a thesis is the main document rather than
 * a picture, or than what came before it in the same drop. A use that somebody chose stands.
 */
export const settleUses =
  (readings: Readings): Edit =>
  (start, context) => {
    const kinds = start.files.map((file) => (file.use || file.main ? undefined : readings[keyOf(file)]?.kind));
    const closed = kinds.reduce(
      (record, kind, at) => (kind === "letter" ? chooseFileUse(at, "administrative")(record, context) : record),
      start,
    );
    const [at, thesis] = [mainFileIndex(closed.files), kinds.indexOf("thesis")];
    const { name, main, access } = closed.files[at] ?? {};
    const givesWay = (kinds[at] || isPictureName(name)) && kinds[at] !== "thesis" && thesis >= 0 && !main && !access;
    return givesWay ? chooseFileUse(thesis, "main")(closed, context) : closed;
  };

interface Circumstances extends EditContext {
  /** What another PDF proposed before. */
  earlier?: Proposal[];
  /** A field that is not on show is not filled, since nobody could check it. */
  isShown?: (path: Path) => boolean;
}

/** A record with what the PDFs that were just attached to it give. Only the main document proposes values. */
export function startFromPdfs(start: MetadataRecord, readings: Readings, context: Circumstances) {
  const { earlier = [], isShown = () => true } = context;
  const sorted = settleUses(readings)(start, context);
  const reading = readings[keyOf(sorted.files[mainFileIndex(sorted.files)])];
  if (!reading?.found.pages) return { record: sorted, proposals: earlier };
  const record = withdraw(earlier)(sorted, context);
  const proposals = proposalsFor(record, reading, context.institution).filter(({ path }) => isShown(path));
  return { record: propose(proposals)(record, context), proposals };
}
