import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";
import { correctionCsv } from "../../core/dspace/migration/one-item";
import { rankedChanges } from "../../core/dspace/migration/outcome";
import { remarkMessage } from "../../core/dspace/migration/wording";
import { fileStem } from "../../core/formats/file-stem";
import { fingerprint } from "../../core/record/values";
import { Button } from "../../ui/button";
import { Check } from "../../ui/check";
import { download } from "../../ui/download";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditor, useRecord } from "../../works/context";
import type { Facts } from "../../works/work";

interface Props extends NonNullable<Facts["exported"]> {
  /** The offer of a CSV that makes a new item. */
  children: ReactNode;
}

/** For a record that came from an export: the CSV that corrects its item. A second item takes a choice. */
export default function CorrectionOffer({ item, before, children }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const record = useRecord();
  const id = useId();
  const [isNew, setNew] = useState(false);
  const { data } = useQuery({
    queryKey: ["correction", item.id, fingerprint(before), fingerprint(record)],
    gcTime: 0,
    structuralSharing: false,
    networkMode: "always",
    async queryFn() {
      const { migration, csv, leftOut } = await correctionCsv(item, { before, record }, editor.options());
      const values = rankedChanges(migration).flatMap(({ changes }) =>
        changes.flatMap(({ removed, added }) => [...removed, ...added]),
      );
      const fields = [...new Set(values.map(({ field }) => field))];
      return { csv, fields, leftOut };
    },
  });
  const save = () =>
    data && download(`${fileStem(record.titles[0]?.value ?? "") || "radica"}.csv`, data.csv, "text/csv");
  return (
    <>
      {isNew ? (
        children
      ) : (
        <section className="offer stack tight" aria-labelledby={id}>
          <div className="offer-head">
            <div>
              <h3 id={id}>{t("packages.correction.title")}</h3>
              <p className="hint">{t("packages.correction.about", { id: item.id })}</p>
            </div>
            <Button icon="download" disabled={!data?.fields.length} onClick={save}>
              {t("packages.download", { format: "CSV" })}
            </Button>
          </div>
          {data && (
            <p>{t("packages.correction.fields", { count: data.fields.length, fields: data.fields.join(", ") })}</p>
          )}
          {data?.leftOut.map((remark, index) => (
            <Message key={index} tone="warning">
              {remarkMessage(t, remark)}
            </Message>
          ))}
          <Message tone="note">{t("migrate.advice.files")}</Message>
        </section>
      )}
      <Check checked={isNew} onChange={setNew}>
        {t("packages.correction.asNew")}
      </Check>
    </>
  );
}
