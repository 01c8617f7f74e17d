import type { ReactNode } from "react";
import { IconButton } from "../ui/button";
import { download } from "../ui/download";
import { useWords } from "../ui/words";
import type { Item } from "./items";

interface Props {
  item: Item;
  title: string;
  isCurrent: boolean;
  onOpen: () => void;
  onRemove: () => void;
  children?: ReactNode;
}

/** A damaged item is saved as it stands; a sound one as a `json` record, which opens again. */
function save({ id, raw, stored }: Item) {
  const text = typeof raw === "string" ? raw : JSON.stringify(stored?.record ?? raw, null, 2);
  download(`radica-${id}.json`, text, "application/json");
}

export function ItemRow({ item, title, isCurrent, onOpen, onRemove, children }: Props) {
  const { t, language } = useWords();
  const { record, savedAt = "", kind } = item.stored ?? {};
  const details = record && [
    kind === "template"
      ? record.resourceType && t(`vocab.resourceTypes.${record.resourceType}`, { defaultValue: "" })
      : record.creators[0]?.value,
    record.access.right && t(`vocab.access.${record.access.right}`),
    isCurrent
      ? t("drafts.current")
      : new Date(savedAt).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" }),
  ];
  return (
    <li className="draft">
      <button type="button" className="choice" onClick={record ? onOpen : () => save(item)}>
        <span className="label">{title}</span>
        <span className="hint">{details?.filter(Boolean).join(" · ") ?? t("drafts.damagedHint")}</span>
      </button>
      {children}
      <IconButton icon="download" label={t("drafts.download", { title })} onClick={() => save(item)} />
      <IconButton icon="trash" label={t("drafts.remove", { title })} onClick={onRemove} />
    </li>
  );
}
