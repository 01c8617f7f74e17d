import { sheetHeadings, sheetRow } from "../core/batch/inventory";
import type { DspaceValue } from "../core/catalogue/field-map";
import { type Migration, rankedChanges } from "../core/dspace/migration/outcome";
import type { Remark } from "../core/dspace/migration/plan";
import { adviceMessages, outcomeMessages, remarkMessage } from "../core/dspace/migration/wording";
import { headingOf } from "../core/formats/sheet/dspace-cells";
import { STOCK_IMPORT_LIMIT } from "../core/formats/sheet/export-limit";
import { groupBy } from "../core/record/tables";
import { ruleTitle, shorten } from "../core/rules/wording";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { Group } from "./group";
import { ItemLink, LongList } from "./item-link";
import type { Result } from "./use-job";

function Changes({ migration }: { migration: Migration }) {
  const { t } = useWords();
  const line = (Tag: "del" | "ins", sign: string) => (value: DspaceValue, index: number) => (
    <Tag key={sign + index}>
      {sign} <code>{headingOf(value)}</code> {shorten(value.value)}
    </Tag>
  );
  const more = (count: number) => count > 0 && <span className="hint">{t("review.andMore", { count })}</span>;
  return rankedChanges(migration).map(({ name, count, changes, unlisted }, index) => (
    <Group key={name} open={index === 0} title={t(`migrate.topics.${name}`)} count={count}>
      <LongList of={changes}>
        {({ count, items, removed, added }) => (
          <div className="review-change">
            {items.map((item) => (
              <span key={item.id} className="hint">
                <ItemLink item={item} />
              </span>
            ))}
            {more(count - items.length)}
            {removed.map(line("del", "−"))}
            {added.map(line("ins", "+"))}
          </div>
        )}
      </LongList>
      {more(unlisted)}
    </Group>
  ));
}

function Remarks({ title, remarks, open }: { title: string; remarks: Remark[]; open?: boolean }) {
  const { t } = useWords();
  return (
    <Group title={title} count={new Set(remarks.map(({ item }) => item.id + item.title)).size} open={open}>
      <LongList of={remarks}>
        {(remark) => (
          <>
            <ItemLink item={remark.item} />: {remarkMessage(t, remark)}
          </>
        )}
      </LongList>
    </Group>
  );
}

export function Proposal({
  migration,
  remarks,
  csv,
  parts,
  removeLegacy,
}: Result<"migrate"> & { removeLegacy: boolean }) {
  const { t } = useWords();
  const [files, ...advice] = adviceMessages(t, migration, removeLegacy);
  const [outcome, unharvested] = outcomeMessages(t, migration);
  const [leftOut, doubts] = [
    remarks.filter(({ isLeftOut }) => isLeftOut),
    remarks.filter(({ isLeftOut }) => !isLeftOut),
  ];
  const groups = [...groupBy(doubts, ({ rule }) => rule).values()];
  const isChanging = migration.changed > 0;
  function saveRemarks() {
    const rows = [...leftOut, ...doubts].map((remark) => {
      const { id, title, handle, link } = remark.item;
      return sheetRow(t, [id, title, handle, link, remark.rule, remarkMessage(t, remark)]);
    });
    const headings = sheetHeadings(t, ["id", "title", "handle", "link", "rule", "message"]);
    download(`${t("migrate.doubtsFile")}.csv`, headings + rows.join(""), "text/csv");
  }
  return (
    <>
      <p role="status" className="review-outcome">
        {outcome}
      </p>
      <Message tone="warning" boxed>
        {files}
      </Message>
      {unharvested && <Message tone="note">{unharvested}</Message>}
      {leftOut.length > 0 && <Remarks title={t("migrate.leftOut")} remarks={leftOut} open />}
      {isChanging && (
        <div className="stack tight">
          <h3>{t("migrate.changes")}</h3>
          <Changes migration={migration} />
        </div>
      )}
      {doubts.length > 0 && (
        <div className="stack tight">
          <h3>{t("migrate.forAPerson")}</h3>
          {groups
            .sort((a, b) => b.length - a.length)
            .map((own) => (
              <Remarks key={own[0]?.rule} title={ruleTitle(t, own[0]?.rule ?? "")} remarks={own} />
            ))}
        </div>
      )}
      {isChanging && (
        <div className="stack tight">
          <h3>{t("migrate.before")}</h3>
          {advice.map((text) => (
            <Message key={text} tone="note">
              {text}
            </Message>
          ))}
          {parts.length > 0 && <Message tone="warning">{t("migrate.inParts", { most: STOCK_IMPORT_LIMIT })}</Message>}
          <div className="cluster">
            {parts.map((part, index) => (
              <Button
                key={index}
                look="chip"
                onClick={() => download(`${t("migrate.file")}.part${index + 1}.csv`, part)}
              >
                {t("migrate.part", { number: index + 1 })}
              </Button>
            ))}
          </div>
        </div>
      )}
      <div className="dialog-actions dialog-foot review-actions">
        {remarks.length > 0 && <Button onClick={saveRemarks}>{t("migrate.downloadDoubts")}</Button>}
        {isChanging && (
          <Button look="primary" icon="download" onClick={() => download(`${t("migrate.file")}.csv`, csv)}>
            {t("migrate.download")}
          </Button>
        )}
      </div>
    </>
  );
}
