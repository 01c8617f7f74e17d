import type { ReactNode } from "react";
import type { DspaceValue } from "../core/catalogue/field-map";
import type { Migration } from "../core/dspace/migration/plan";
import { adviceMessages, doubtMessage, groupDoubts, namedItems } from "../core/dspace/migration/wording";
import { headingOf } from "../core/formats/sheet/dspace-cells";
import { shorten } from "../core/rules/wording";
import { csvRow } from "../core/syntax/csv-text";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";

/** How many lines of a group are shown; the downloads have them all. */
const LISTED = 100;

interface GroupProps {
  title: string;
  count: number;
  open?: boolean;
  children: ReactNode[];
}

function Group({ title, count, open, children }: GroupProps) {
  const { t } = useWords();
  return (
    <details className="review-group" open={open}>
      <summary>
        {title} <span className="hint">· {t("migrate.items", { count })}</span>
      </summary>
      <ul className="plain-list stack tight">
        {children.slice(0, LISTED)}
        {children.length > LISTED && (
          <li className="hint">{t("review.andMore", { count: children.length - LISTED })}</li>
        )}
      </ul>
    </details>
  );
}

function Changes({ changes }: Migration) {
  const { t } = useWords();
  const line = (Tag: "del" | "ins", sign: string) => (value: DspaceValue) => (
    <Tag key={sign + headingOf(value) + value.value}>
      {sign} <code>{headingOf(value)}</code> {shorten(value.value)}
    </Tag>
  );
  return [...new Set(changes.map(({ topic }) => topic))].map((topic, index) => {
    const own = changes.filter((change) => change.topic === topic);
    return (
      <Group
        key={topic}
        open={index === 0}
        title={t(`migrate.topics.${topic}`)}
        count={new Set(own.flatMap(({ ids }) => ids)).size}
      >
        {own.map(({ ids, removed, added }) => (
          <li key={JSON.stringify([removed, added])} className="review-change">
            <span className="hint">{namedItems(t, ids)}</span>
            {removed.map(line("del", "−"))}
            {added.map(line("ins", "+"))}
          </li>
        ))}
      </Group>
    );
  });
}

interface Props {
  migration: Migration;
  /** How many mended records the CSV does not carry. */
  mendsLeft: number;
}

export function Proposal({ migration, mendsLeft }: Props) {
  const { t } = useWords();
  const { changed, items, doubts, csv } = migration;
  const [files, ...advice] = adviceMessages(t, migration);
  const saveDoubts = () => {
    const rows = doubts.map((doubt) => [doubt.id, doubt.rule, doubtMessage(t, doubt)]);
    const headings = ["id", "rule", "message"].map((name) => t(`review.report.${name}`));
    download(`${t("migrate.doubtsFile")}.csv`, `\ufeff${[headings, ...rows].map(csvRow).join("")}`, "text/csv");
  };
  const save = () => download(`${t("migrate.file")}.csv`, csv, "text/csv");
  return (
    <>
      <p role="status" className="review-outcome">
        {t("migrate.outcome", { count: changed, items })}
      </p>
      <Message tone="warning" boxed>
        {files}
      </Message>
      {mendsLeft > 0 && <Message tone="warning">{t("migrate.mendsLeft", { count: mendsLeft })}</Message>}
      {changed > 0 && (
        <div className="stack tight">
          <h3>{t("migrate.changes")}</h3>
          <Changes {...migration} />
        </div>
      )}
      {doubts.length > 0 && (
        <div className="stack tight">
          <h3>{t("migrate.forAPerson")}</h3>
          {groupDoubts(t, migration).map(({ rule, title, list }) => (
            <Group key={rule} title={title} count={list.length}>
              {list.map((doubt, index) => (
                <li key={index}>{index < LISTED && `${doubt.id}: ${doubtMessage(t, doubt)}`}</li>
              ))}
            </Group>
          ))}
        </div>
      )}
      {changed > 0 && (
        <div className="stack tight">
          <h3>{t("migrate.before")}</h3>
          {advice.map((text) => (
            <Message key={text} tone="note">
              {text}
            </Message>
          ))}
        </div>
      )}
      <div className="dialog-actions dialog-foot review-actions">
        {doubts.length > 0 && <Button onClick={saveDoubts}>{t("migrate.downloadDoubts")}</Button>}
        {changed > 0 && (
          <Button look="primary" icon="download" onClick={save}>
            {t("migrate.download")}
          </Button>
        )}
      </div>
    </>
  );
}
