import { useEffect, useState } from "react";
import { anotherLike } from "../core/edits/starts";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { onDemand } from "../ui/on-demand";
import { useStore } from "../ui/store";
import { t as say, useWords } from "../ui/words";
import { autosave } from "../works/autosave";
import { useEditor } from "../works/context";
import { newRecord } from "../works/new-record";
import { restoreDraft } from "../works/restore";
import { saving } from "../works/save";
import { startFrom } from "./start-from";

const DraftsDialog = onDemand("drafts", () => import("./drafts-dialog"));

function DraftTools() {
  const editor = useEditor();
  const { t } = useWords();
  const [isOpen, setOpen] = useState(false);
  const isFailing = useStore(saving, (state) => state.isFailing);
  useEffect(() => {
    restoreDraft(editor).catch(() => notify(say("ui.loadFailed")));
    return autosave(editor);
  }, [editor]);

  const another = () =>
    startFrom(editor, anotherLike(editor.store.get().record, newRecord(editor.settings)), { kind: "another" });

  return (
    <>
      <Button look="quiet" icon="copy" onClick={another}>
        {t("autosave.another")}
      </Button>
      <Button look="quiet" icon="drafts" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t("autosave.drafts")}
      </Button>
      {isFailing && <Message tone="warning">{t("autosave.notSaving")}</Message>}
      {isOpen && <DraftsDialog onClose={() => setOpen(false)} />}
    </>
  );
}

/** Saves changes and offers the drafts. In a frame there are none, so that no host page can reach them. */
export function Drafts() {
  return !useEditor().settings.framed && <DraftTools />;
}
