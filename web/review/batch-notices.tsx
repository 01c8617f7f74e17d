import type { DateOrder } from "../core/record/date-spellings";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { Message } from "../ui/message";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { ItemLink } from "./item-link";
import { Faults, Progress } from "./job-status";
import type { Batch } from "./use-batch";
import type { Review } from "./use-review";

/** Corrections from an earlier visit, which wait for their export. */
export function KeptCorrections({ review: { corrections, change } }: { review: Review }) {
  const { t } = useWords();
  const count = corrections.size;
  const discard = () =>
    confirm(t("review.discardAll", { count })) && change([...corrections.keys()].map((key) => [key, undefined]));
  if (count === 0) return null;
  return (
    <Message tone="note" boxed>
      <p>{t("review.kept", { count })}</p>
      <Button look="link" onClick={discard}>
        {t("review.discard")}
      </Button>
    </Message>
  );
}

/** A shorter batch is judged again before anybody could read a progress bar. */
const LONG = 2000;

/** What stands between the files and a whole, certain review. */
export function BatchNotices({ review, batch }: { review: Review; batch: Batch }) {
  const { t } = useWords();
  const { dateOrder } = batch.terms;
  const isAmbiguous = Object.keys(review.summary.kinds).some((kind) => kind.endsWith(" date-ambiguous"));
  const { progress, fault } = review.revising;
  const { exposed } = review.summary;
  return (
    <>
      {!!progress && progress > 0.01 && review.entries.length > LONG && (
        <Progress label={t("review.revising")} value={progress} />
      )}
      {review.isFailing && (
        <Message tone="error" boxed role="alert">
          {t("review.unsaved")}
        </Message>
      )}
      {exposed.count > 0 && (
        <Message tone="error" boxed>
          <b>{t("review.exposed", { count: exposed.count })}</b>
          <ul className="plain-list">
            {exposed.first.slice(0, 3).map((item, index) => (
              <li key={index}>
                <ItemLink item={item} />
              </li>
            ))}
          </ul>
        </Message>
      )}
      <Faults faults={[...(fault ? [fault] : []), ...batch.faults.filter(({ isCaveat }) => !isCaveat)]} />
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
