import { useQuery } from "@tanstack/react-query";
import { amendmentCsv } from "../../core/dspace/items/as-csv";
import type { Prepared } from "../../core/dspace/items/prepare";
import type { Corrected } from "../../core/dspace/migration/plan-item";
import { remarkMessage } from "../../core/dspace/migration/wording";
import { fingerprint } from "../../core/record/values";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { Failure } from "../steps/step-parts";

/** For an account that may not amend the item: the changes, for somebody who may. */
export function CsvOffer({ plan, seen, corrected }: Prepared & { corrected: Corrected }) {
  const { t } = useWords();
  const { data, error } = useQuery({
    queryKey: ["amendment-csv", seen.uuid, fingerprint(corrected.record)],
    queryFn: () => amendmentCsv(plan, seen, corrected),
    structuralSharing: false,
    gcTime: 0,
  });
  const address = new URL(location.pathname, location.href);
  address.searchParams.set("item", seen.uuid);
  return (
    <div className="stack tight">
      <Failure error={error} />
      {data?.leftOut.map((remark, index) => (
        <Message key={index} tone="warning">
          {remarkMessage(t, remark)}
        </Message>
      ))}
      <Message tone={plan.files.length > 0 ? "warning" : "note"} boxed>
        <p>{t("items.csv.about")}</p>
        <p className="item-reason">{address.href}</p>
      </Message>
      {!!data?.migration.changed && (
        <p>
          <Button
            icon="download"
            onClick={() => download(`${t("items.csv.file")}-${seen.uuid}.csv`, data.csv, "text/csv")}
          >
            {t("items.csv.download")}
          </Button>
        </p>
      )}
    </div>
  );
}
