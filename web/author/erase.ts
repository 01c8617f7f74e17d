import { unlessBlocked } from "../ui/web-storage";
import { forgetAll } from "../works/autosave";
import type { Editor } from "../works/editor";
import { SPACE } from "../works/storage";
import { removeAll } from "../works/stored-items";

/** Leaves nothing of the author's view in this browser, in any tab. A cataloguer's drafts are elsewhere, and stay. */
export async function eraseTraces(editor: Editor) {
  forgetAll(editor);
  if (editor.settings.framed) return;
  await removeAll();
  for (const storage of unlessBlocked(() => [localStorage, sessionStorage]) ?? [])
    for (const key of Object.keys(storage))
      if (key.startsWith(SPACE) || key === "radica.language") storage.removeItem(key);
}
