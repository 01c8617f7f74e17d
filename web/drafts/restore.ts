import { get } from "idb-keyval";
import { notify } from "../ui/notices";
import { loadPart } from "../ui/on-demand";
import { t } from "../ui/words";
import type { Editor } from "../works/editor";
import { saving } from "./autosave";
import { saveParked } from "./parked";
import { database, ITEM, LAST, tabDraft } from "./storage";

async function findDraft() {
  await saveParked();
  const id = tabDraft() ?? (await get<string>(LAST, database));
  const raw: unknown = await get(ITEM + id, database);
  return id && raw !== undefined ? { id, raw } : undefined;
}

/** Brings back the draft that was being edited before a reload or a crash. */
export async function restoreDraft(editor: Editor): Promise<void> {
  const found = await findDraft().catch(() => saving.update({ isFailing: true }));
  if (!found) return;
  const { itemFrom, continueDraft } = await loadPart(() => import("./items"));
  const { stored } = itemFrom(found.id, found.raw);
  const isUntouched = () => !editor.store.get().edited && editor.store.get().generation === 0;
  if (!stored) notify(t("drafts.lastDamaged"));
  else if (await continueDraft(editor, stored, isUntouched)) notify(t("drafts.restored"));
}
