import type { ResourceKey } from "i18next";
import { findingsAfter } from "../../core/batch/corrections";
import { inventoryHeadings, inventoryRow, sheetHeadings, sheetRow } from "../../core/batch/inventory";
import { accessLabel, rememberingWords } from "../../core/batch/labels";
import { findingsOf } from "../../core/batch/subject";
import { remarkMessage } from "../../core/dspace/migration/wording";
import { remembering } from "../../core/record/text";
import type { Finding, Translate } from "../../core/rules/finding";
import { createTranslator, fieldLabel, findingMessage, quoting } from "../../core/rules/wording";
import { type Advance, type Fault, nameIn, optionsOf, type Terms } from "./jobs";
import { createTaskOpener, type Opened, type Task } from "./tasks";

interface Request {
  sheet: keyof typeof SHEETS;
  tasks: Task[];
  faults: Fault[];
  /** The verdicts, and what the input cannot show, in words. */
  heading: string[];
  terms: Terms;
  language: string;
  words: ResourceKey;
}

interface Sheet {
  opening: string[];
  rowsOf: (task: Task, opened: Opened) => string;
}

const ITEM = ["source", "id", "title", "handle", "link", "verdict", "access", "embargoEnd"];
const FINDING = ["severity", "rule", "field", "message", "correction"];

/** A row for each finding, and one for each record that has none. A finding stays until the repository has its correction. */
function report(t: Translate, { faults, heading, terms }: Request): Sheet {
  const options = optionsOf(terms);
  // Wording is the slow part, and a repository repeats the same findings.
  const worded = remembering((json) => {
    const finding: Finding = JSON.parse(json);
    const { severity, rule, path } = finding;
    return [t(`severity.${severity}`), rule, path && fieldLabel(t, path), findingMessage(t, finding)];
  });
  const remark = (place: string, severity: string, message: string) =>
    sheetRow(t, [place, ...ITEM.slice(1).map(() => ""), t(`severity.${severity}`), "", "", message, ""]);
  return {
    opening: [
      sheetHeadings(t, [...ITEM, ...FINDING]),
      ...heading.map((line) => remark("", "note", line)),
      ...faults.map(({ place, key, values, isCaveat }) =>
        remark(place, isCaveat ? "warning" : "error", quoting(t, key, values)),
      ),
    ],
    rowsOf({ row }, opened) {
      const { id, title, handle, link, verdict, access, embargoEnd, parts, mending } = row;
      const { subject } = opened;
      const findings = subject.isPublished ? findingsOf(subject, options) : findingsAfter(subject, opened, options);
      const leftOut = mending?.leftOut.map((cause) => remarkMessage(t, cause)) ?? [];
      const state =
        mending && subject.isPublished && mending.state !== "arrived" ? t(`review.mending.${mending.state}`) : "";
      const correction = [state, ...leftOut].join(". ");
      const item = [
        nameIn(parts[0].source),
        id,
        title,
        handle,
        link,
        t(`review.verdicts.${verdict}`),
        accessLabel(t, access),
        embargoEnd,
      ];
      const own = findings.length > 0 ? findings.map((finding) => worded(JSON.stringify(finding))) : [["", "", "", ""]];
      return own.map((cells) => sheetRow(t, [...item, ...cells, correction])).join("");
    },
  };
}

const inventory = (t: Translate): Sheet => ({
  opening: [inventoryHeadings(t)],
  rowsOf: ({ row }, { subject, record }) =>
    inventoryRow(t, row, subject.isPublished ? subject : { ...subject, record }),
});

const SHEETS = { report, inventory };

export async function* writeSheet(request: Request, advance: Advance) {
  const { tasks, terms, language, words } = request;
  const translate = createTranslator(language, { [language]: { translation: words } }).t as Translate;
  const { opening: lines, rowsOf } = SHEETS[request.sheet](rememberingWords(translate), request);
  const open = createTaskOpener(terms);
  for (const [index, task] of tasks.entries()) {
    lines.push(rowsOf(task, await open(task)));
    advance(index / tasks.length);
  }
  yield new Blob(lines, { type: "text/csv" });
}
