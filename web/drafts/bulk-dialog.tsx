import { useState } from "react";
import { bulkEdit, bulkValues, type Choices, widens } from "../core/edits/bulk";
import type { Edit } from "../core/edits/edit";
import { dateInWords, isDay } from "../core/record/dates";
import { identifyLicense, licenseShortName } from "../core/record/licenses";
import { fingerprint } from "../core/record/values";
import type { Translate } from "../core/rules/finding";
import { fieldLabel, shorten } from "../core/rules/wording";
import { Button } from "../ui/button";
import { Check } from "../ui/check";
import { Dialog } from "../ui/dialog";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import type { Change } from "../works/shelf";
import { workTitle } from "../works/standing";
import type { Work } from "../works/work";
import { BulkFields } from "./bulk-fields";

function inWords(t: Translate, language: string, path: string, value: string): string {
  if (!value) return t("queue.bulk.empty");
  if (path === "resourceType") return t(`vocab.resourceTypes.${value}`, { defaultValue: value });
  if (path === "access.right") return t(`vocab.access.${value}`);
  const license = path === "license" && identifyLicense({ name: value, url: value });
  if (license) return licenseShortName(license);
  return isDay(value) ? dateInWords(value, language) : shorten(value);
}

/** Each value that gives way to another, and in how many works. */
function Effect({ changes }: { changes: Change[] }) {
  const { t, language } = useWords();
  const lines = new Map<string, { path: string; was: string; now: string; count: number }>();
  const paths = changes[0] ? Object.keys(bulkValues(changes[0].before)) : [];
  for (const path of paths)
    for (const { before, after } of changes) {
      const [was = "", now = ""] = [before, after].map((record) =>
        inWords(t, language, path, bulkValues(record)[path] ?? ""),
      );
      const key = [path, was, now].join("\n");
      if (was !== now) lines.set(key, { path, was, now, count: (lines.get(key)?.count ?? 0) + 1 });
    }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="bulk-effect" tabIndex={0} aria-label={t("queue.bulk.effect")} aria-live="polite">
      {lines.size === 0 && <p className="hint">{t("queue.bulk.nothing")}</p>}
      {[...lines].map(([key, { path, was, now, count }]) => (
        <p key={key}>
          <span className="hint">{fieldLabel(t, path)}</span>
          <span>
            {was} → <strong>{now}</strong>
          </span>
          <span className="hint">{t("queue.works", { count })}</span>
        </p>
      ))}
    </section>
  );
}

interface Props {
  works: Work[];
  onApply: (changes: Change[]) => void;
  onClose: () => void;
}

/** Sets what works share, for all of them at once. Its effect is on show before anything changes. */
export function BulkDialog({ works, onApply, onClose }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const [choices, setChoices] = useState<Choices>({});
  const [mayWiden, setMayWiden] = useState(false);
  const context = editor.context(() => {});
  const settled = (edit: Edit) => editor.settings.own?.settle(edit) ?? edit;
  const editable = works.filter(({ facts }) => !facts.deposit && !facts.item);
  const changesBy = (chosen: (work: Work) => Choices) =>
    editable.map((work) => ({
      work,
      before: work.record,
      after: settled(bulkEdit(chosen(work)))(work.record, context),
    }));
  const whole = changesBy(() => choices);
  const widened = whole.filter(({ before, after }) => widens(before, after)).map(({ work }) => work);
  // Unless somebody says so, those take the description and keep their terms.
  const { right: _right, months: _months, end, license: _license, ...description } = choices;
  const changes = changesBy((work) => (mayWiden || !widened.includes(work) ? choices : description)).filter(
    ({ before, after }) => fingerprint(before) !== fingerprint(after),
  );
  const hasEmbargo = whole.some(({ after }) => after.access.right === "embargoed");
  const endFault = hasEmbargo && end && !(isDay(end) && end > context.today) ? t("queue.bulk.endFault") : undefined;
  const isPossible = changes.length > 0 && !endFault;

  function change(next: Choices) {
    setChoices({ ...choices, ...next });
    setMayWiden(false);
  }
  return (
    <Dialog title={t("queue.bulk.title", { count: editable.length })} onClose={onClose}>
      {editable.length < works.length && (
        <Message tone="note">{t("queue.bulk.deposited", { count: works.length - editable.length })}</Message>
      )}
      <BulkFields choices={choices} onChange={change} hasEmbargo={hasEmbargo} endFault={endFault} />
      {widened.length > 0 && (
        <Message tone="warning" boxed role="alert">
          <p>{t("queue.bulk.widens", { count: widened.length })}</p>
          <ul className="bulk-titles">
            {widened.map((work) => (
              <li key={work.id}>{shorten(workTitle(t, work))}</li>
            ))}
          </ul>
          <Check checked={mayWiden} onChange={setMayWiden}>
            {t("queue.bulk.widen", { count: widened.length })}
          </Check>
        </Message>
      )}
      <div className="dialog-actions dialog-foot bulk-foot">
        <Effect changes={changes} />
        <Button look="quiet" onClick={onClose}>
          {t("queue.back")}
        </Button>
        <Button look="primary" aria-disabled={!isPossible} onClick={() => isPossible && onApply(changes)}>
          {t("queue.bulk.apply", { count: changes.length })}
        </Button>
      </div>
    </Dialog>
  );
}
