import type { ReactNode } from "react";
import { useState } from "react";
import { fileStem } from "../core/formats/bundle";
import { isAttached } from "../core/record/files";
import type { Translate } from "../core/rules/finding";
import { quoting } from "../core/rules/wording";
import { IconButton } from "../ui/button";
import { download } from "../ui/download";
import { useWords } from "../ui/words";
import type { Item } from "../works/stored-items";

interface Props {
  item: Item;
  isCurrent: boolean;
  onOpen: () => void;
  onRemove: () => void;
  children?: ReactNode;
}

export const titleOf = (t: Translate, { stored }: Item) =>
  stored ? stored.name || stored.record.titles[0]?.value.trim() || t("more.open.untitled") : t("drafts.damaged");

export function ItemRow({ item, isCurrent, onOpen, onRemove, children }: Props) {
  const { t, language } = useWords();
  const [isDownloaded, setDownloaded] = useState(false);
  const { record, savedAt = "", kind, facts } = item.stored ?? {};
  const title = titleOf(t, item);

  /** A damaged item is saved as it stands; a sound one as a `json` record, which opens again. */
  function save() {
    const text = typeof item.raw === "string" ? item.raw : JSON.stringify(record ?? item.raw, null, 2);
    download(`${(record && fileStem(title)) || `radica-${item.id}`}.json`, text, "application/json");
    setDownloaded(true);
  }

  const details = record && [
    facts?.source?.kind === "copy" && t("drafts.copy"),
    facts?.deposit &&
      t("drafts.deposited", { handle: facts.deposit.handle, context: facts.deposit.handle && "handle" }),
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
      <button type="button" className="choice" onClick={record ? onOpen : save}>
        <span className="label">{title}</span>
        <span className="hint">{details?.filter(Boolean).join(" · ") ?? t("drafts.damagedHint")}</span>
        <span className="hint" role="status">
          {isDownloaded && record?.files.some(isAttached) && t("drafts.withoutFiles")}
        </span>
      </button>
      {children}
      <IconButton icon="download" label={quoting(t, "drafts.download", { title })} onClick={save} />
      <IconButton icon="trash" label={quoting(t, "drafts.remove", { title })} onClick={onRemove} />
    </li>
  );
}
