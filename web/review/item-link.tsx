import { type ReactNode, useState } from "react";
import type { ItemName } from "../core/record/handle";
import { shorten } from "../core/rules/wording";
import { Button } from "../ui/button";
import { useWords } from "../ui/words";

export function HandleLink({ item: { handle, link, id }, tabIndex }: { item: ItemName; tabIndex?: number }) {
  if (!link) return <span className="review-handle">{handle || id}</span>;
  return (
    <a className="review-handle" href={link} target="_blank" rel="noreferrer" tabIndex={tabIndex}>
      {handle || link.replace(/^https?:\/\//, "")}
    </a>
  );
}

/** An item as every list names it. */
export function ItemLink({ item }: { item: ItemName }) {
  const { t } = useWords();
  return (
    <>
      {shorten(item.title) || t("review.untitled")} <HandleLink item={item} />
    </>
  );
}

const PAGE = 100;

/** A list of any length, which grows on request. */
export function LongList<T>({ of, children }: { of: T[]; children: (one: T) => ReactNode }) {
  const { t } = useWords();
  const [length, setLength] = useState(PAGE);
  return (
    <ul className="plain-list stack tight review-long">
      {of.slice(0, length).map((one, index) => (
        <li key={index}>{children(one)}</li>
      ))}
      {of.length > length && (
        <li>
          <Button look="link" onClick={() => setLength(length * 4)}>
            {t("review.showMore", { count: of.length - length })}
          </Button>
        </li>
      )}
    </ul>
  );
}
