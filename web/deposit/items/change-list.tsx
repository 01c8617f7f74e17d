import { inSight } from "../../core/dspace/changes/change";
import { isOwnFile } from "../../core/dspace/items/item-record";
import type { Amendment } from "../../core/dspace/items/plan";
import type { Prepared } from "../../core/dspace/items/prepare";
import { toDspaceValues } from "../../core/formats/dspace/to-values";
import { recogniseAccess } from "../../core/interpret/access-spellings";
import { typeByUri } from "../../core/interpret/types";
import type { MetadataRecord } from "../../core/record/record";
import type { Translate } from "../../core/rules/finding";
import { fieldLabel, quoting, shorten } from "../../core/rules/wording";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { accessInWords, FileLine, openingInWords } from "./file-lines";

const LONGEST_LIST = 30;

/** The changed fields, each under the label of the control that one of these records fills it from. */
export function labelled(t: Translate, { fields, options }: Amendment, records: MetadataRecord[]) {
  const values = records.flatMap((record) => toDspaceValues(record, options.fieldMap).values);
  return fields.map((change) => {
    const path = values.find(({ field }) => field === change.field)?.source[0];
    const isLabelled = path && !path.startsWith("otherFields");
    return { ...change, label: isLabelled ? fieldLabel(t, path) : change.field };
  });
}

/** Nobody can tell c_f1cf from c_abf2. */
function spelt(t: Translate, value: string) {
  const [type, right] = value.includes("purl.org/coar/") ? [typeByUri(value), recogniseAccess(value)] : [];
  return type
    ? `${t(`vocab.resourceTypes.${type}`)} · ${value}`
    : right
      ? `${t(`vocab.access.${right}`)} · ${value}`
      : value;
}

function Values({ Tag, values }: { Tag: "del" | "ins"; values: { value: string; lang?: string }[] }) {
  const { t } = useWords();
  return (
    <>
      {values.slice(0, LONGEST_LIST).map(({ value, lang }, index) => (
        <Tag key={index}>
          <span className="visually-hidden">{t(`items.changes.${Tag}`)} </span>
          {spelt(t, value)}
          {lang && lang !== "*" && <code> {lang}</code>}
        </Tag>
      ))}
      {values.length > LONGEST_LIST && (
        <span className="hint">{t("deposit.plan.more", { total: values.length - LONGEST_LIST })}</span>
      )}
    </>
  );
}

/** What saving would change, files first. */
export function ChangeList({ plan, seen, steps, records }: Prepared & { records: MetadataRecord[] }) {
  const { t } = useWords();
  const { files, removed, leftOut } = plan;
  const added = files.filter(({ blob }) => blob);
  const adjusted = files.filter(({ blob, as, becomesMain }) => !blob && (as || becomesMain));
  // Handing in and approving are the last moments to see what every file's access will be.
  const staying = seen.files.filter(
    (file) =>
      file.upload && !steps.some((step) => step.file === file) && !removed.some(({ uuid }) => uuid === file.uuid),
  );
  const fields = labelled(t, plan, records);
  return (
    <>
      {staying.length + steps.length + added.length + removed.length + adjusted.length > 0 && (
        <section className="stack tight">
          <h4 className="label">{t("deposit.plan.files")}</h4>
          <ul className="plain-list deposit-files">
            {staying.map((file) => (
              <FileLine key={file.uuid} name={file.name} opens={file.opens}>
                {accessInWords(t, file, plan.options.today)}
              </FileLine>
            ))}
            {steps.map(({ file, from, to }) => (
              <FileLine key={file.uuid} name={file.name} opens={to}>
                {!isOwnFile(file) && `${t([`items.bundles.${file.bundle}`, "items.bundles.other"])} · `}
                {openingInWords(t, from)} → <b>{openingInWords(t, to)}</b>
              </FileLine>
            ))}
            {added.map(({ name, as, to }, index) => (
              <FileLine key={index} name={as ?? name} opens={to}>
                {t("items.changes.added")} · <b>{openingInWords(t, to)}</b>
              </FileLine>
            ))}
            {adjusted.map(({ uuid, name, as }) => (
              <FileLine key={`as ${uuid}`} name={name} icon="edit">
                {quoting(t, as ? "items.changes.renamed" : "items.changes.main", { as })}
              </FileLine>
            ))}
            {removed.map(({ uuid, name }) => (
              <FileLine key={`gone ${uuid}`} name={name} icon="trash">
                {t("items.changes.removed")}
              </FileLine>
            ))}
          </ul>
        </section>
      )}
      {fields.length > 0 && (
        <section className="stack tight">
          <h4 className="label">{t("deposit.plan.values")}</h4>
          <ul className="plain-list item-changes">
            {fields.map(({ field, label, before, after }) => {
              const { removed, added } = inSight({ removed: before, added: after });
              return (
                <li key={field}>
                  <span className="hint">
                    {label !== field && label} <code>{field}</code>
                  </span>
                  <Values Tag="del" values={removed} />
                  <Values Tag="ins" values={added} />
                </li>
              );
            })}
          </ul>
        </section>
      )}
      {leftOut.length > 0 && (
        <Message tone="warning" boxed>
          <p>{t("items.changes.leftOut", { count: leftOut.length })}</p>
          <ul className="deposit-stops">
            {leftOut.slice(0, LONGEST_LIST).map(({ path, field, value }, index) => (
              <li key={index}>
                {path ? fieldLabel(t, path) : <code>{field}</code>}: {shorten(value)}
              </li>
            ))}
          </ul>
        </Message>
      )}
    </>
  );
}
