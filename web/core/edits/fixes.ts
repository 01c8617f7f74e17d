import { type Path, setAt, type TextPath } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { isFilled } from "../record/text";
import type { Finding, MessageValues } from "../rules/finding";
import { setValue } from "./couplings";
import type { Edit } from "./edit";
import { chooseFileAccess } from "./files";
import { closesLonger, embargoUntil } from "./rights";

/** One press that settles a finding. `key` is under `fixes` in `locales/`. */
export interface Fix {
  key: string;
  values?: MessageValues;
  edit: Edit;
  /** Where the focus goes, if the finding's own control leaves with it. */
  next?: Path;
}

const fileIndex = (path: string) => Number(path.split(".")[1]);

const follow = ({ path }: Finding): Fix[] => [{ key: "follow", edit: chooseFileAccess(fileIndex(path), "") }];

const otherTitle = ({ titles }: MetadataRecord) => titles.find((title) => isFilled(title) && title.type !== "Subtitle");

const promoteTitle: Edit = (record) => {
  const other = otherTitle(record);
  if (!other) return record;
  const { type: _, ...main } = other;
  return setAt(record, "titles", [main, ...record.titles.filter((title) => title !== other && isFilled(title))]);
};

function acceptEnd({ path }: Finding, record: MetadataRecord): Fix[] {
  const date = record.aside?.proposedEnd;
  return date && path.startsWith("access") && closesLonger(record, date)
    ? [{ key: "embargo", values: { date }, edit: embargoUntil(date), next: "access.embargo.end" }]
    : [];
}

/** `at` is the text that the finding's control edits. */
const FIXES: Record<string, (finding: Finding, record: MetadataRecord, at: Path) => Fix[]> = {
  "date-ambiguous": ({ values: { dayFirst, monthFirst, year, month } = {} }, _, at) =>
    [dayFirst ?? year, monthFirst ?? month].map((date) => ({
      key: "date",
      values: { date },
      edit: setValue(at as TextPath, String(date) as never),
    })),
  "embargo-expired": ({ path }) => [
    {
      key: "open",
      next: path.startsWith("files") ? `files.${fileIndex(path)}.access.right` : "access.right",
      edit: path.startsWith("files") ? chooseFileAccess(fileIndex(path), "open") : setValue("access.right", "open"),
    },
  ],
  "access-conflict": acceptEnd,
  "access-missing": acceptEnd,
  "access-unknown": acceptEnd,
  "embargo-end-missing": acceptEnd,
  "file-more-open": follow,
  "file-access-conflict": (finding) => (finding.values?.context === "open" ? follow(finding) : []),
  "title-missing": (_, record) => (otherTitle(record) ? [{ key: "promote", edit: promoteTitle }] : []),
};

export const fixesFor = (finding: Finding, record: MetadataRecord, at: Path) =>
  FIXES[finding.rule]?.(finding, record, at) ?? [];
