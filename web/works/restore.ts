import { get } from "idb-keyval";
import { loadPart } from "../ui/on-demand";
import type { Editor } from "./editor";
import { saveParked, takeParked } from "./parked";
import { saving } from "./save";
import { database, ITEM, lastDraft, stamped, tabDraft } from "./storage";

async function findDraft({ settings: { profile } }: Editor) {
  await saveParked().catch(() => {});
  const id = tabDraft(profile) ?? (await lastDraft(profile));
  if (!id) return undefined;
  const [slot, record] = takeParked(id) ?? [];
  if (slot && record)
    return { id, isParked: true, raw: { ...stamped({ ...slot, kind: "draft", record }), revision: slot.revision } };
  const raw: unknown = await get(ITEM + id, database);
  return raw === undefined ? undefined : { id, raw };
}

/** Brings back the draft that was being edited before a reload or a crash. */
export async function restoreDraft(editor: Editor): Promise<void> {
  const found = await findDraft(editor).catch(() => saving.update({ isFailing: true }));
  if (!found) return;
  await (await loadPart(() => import("./stored-items"))).bringBack(editor, found);
}
