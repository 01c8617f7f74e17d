import type { ReactNode } from "react";
import { fileStem } from "../core/formats/file-stem";
import type { Translate } from "../core/rules/finding";
import { quoting } from "../core/rules/wording";
import { IconButton } from "../ui/button";
import { download } from "../ui/download";
import { useWords } from "../ui/words";
import type { Item } from "../works/stored-items";

interface Props {
  item: Item;
  onOpen: () => void;
  onRemove: () => void;
  children?: ReactNode;
}

export const titleOf = (t: Translate, { stored }: Item) => stored?.name ?? t("drafts.damaged");

/** A sound record is saved as `json`, which opens again; anything else as it stands. */
export function downloadJson(title: string, content: unknown) {
  const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
  download(`${fileStem(title) || "radica"}.json`, text, "application/json");
}

/** A template, or something stored that cannot be opened. */
export function ItemRow({ item, onOpen, onRemove, children }: Props) {
  const { t } = useWords();
  const record = item.stored?.record;
  const title = titleOf(t, item);
  const save = () => downloadJson(record ? title : `radica-${item.id}`, record ?? item.raw);
  const details = record && [
    record.resourceType && t(`vocab.resourceTypes.${record.resourceType}`, { defaultValue: "" }),
    record.access.right && t(`vocab.access.${record.access.right}`),
  ];
  return (
    <li className="draft">
      <button type="button" className="choice" onClick={record ? onOpen : save}>
        <span className="label">{title}</span>
        <span className="hint">{details?.filter(Boolean).join(" · ") ?? t("drafts.damagedHint")}</span>
      </button>
      {children}
      <IconButton icon="download" label={quoting(t, "drafts.download", { title })} onClick={save} />
      <IconButton icon="trash" label={quoting(t, "drafts.remove", { title })} onClick={onRemove} />
    </li>
  );
}
