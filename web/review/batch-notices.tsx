import type { DateOrder } from "../core/record/date-spellings";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { Message } from "../ui/message";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { Faults } from "./job-status";
import type { Batch, Review } from "./use-review";

/** What stands between the files and a whole, certain review. */
export function BatchNotices({ review, batch }: { review: Review; batch: Batch }) {
  const { t } = useWords();
  const { dateOrder } = batch.terms;
  const isAmbiguous = Object.keys(review.summary.kinds).some((kind) => kind.endsWith(" date-ambiguous"));
  return (
    <>
      <Faults faults={batch.faults.filter(({ isCaveat }) => !isCaveat)} />
      <Faults faults={batch.faults.filter(({ isCaveat }) => isCaveat)} tone="warning" />
      {!batch.isWhole && review.job.progress === undefined && (
        <Message tone="warning" boxed role="alert">
          <p>{t("review.cancelled")}</p>
          <Button look="link" onClick={() => review.readAgain(dateOrder)}>
            {t("review.readAgain")}
          </Button>
        </Message>
      )}
      {(isAmbiguous || review.dateOrder) && (
        <Message tone={dateOrder ? "note" : "warning"} boxed>
          <Field label={t("review.dateOrder.label")} className="review-date-order">
            {(control) => (
              <Select
                {...control}
                value={review.dateOrder ?? ""}
                blank={t("review.dateOrder.none")}
                choices={["dmy", "mdy"].map((value) => ({ value, label: t(`review.dateOrder.${value}`) }))}
                onChange={(value) => review.readAgain((value || undefined) as DateOrder | undefined)}
              />
            )}
          </Field>
        </Message>
      )}
    </>
  );
}
