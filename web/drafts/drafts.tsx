import { type ReactNode, useEffect } from "react";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { loadPart } from "../ui/on-demand";
import { useStore } from "../ui/store";
import { useWords } from "../ui/words";
import { autosave } from "../works/autosave";
import { useEditor } from "../works/context";
import { listing, showList } from "../works/listing";
import { restoreDraft } from "../works/restore";
import { saving } from "../works/save";

interface Props {
  /** The list of works, which the app puts together. */
  list: ReactNode;
}

function DraftTools({ list }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const isOpen = useStore(listing, (state) => state.isOpen);
  const isFailing = useStore(saving, (state) => state.isFailing);
  useEffect(() => {
    restoreDraft(editor).catch(() => notify("ui.loadFailed"));
    return autosave(editor);
  }, [editor]);

  const another = () =>
    loadPart(() => import("./start-another")).then(
      ({ startAnother }) => startAnother(editor),
      () => notify("ui.loadFailed"),
    );

  return (
    <>
      <Button look="quiet" icon="copy" onClick={another}>
        {t("autosave.another")}
      </Button>
      <Button look="quiet" icon="drafts" aria-haspopup="dialog" onClick={() => showList()}>
        {t("autosave.drafts")}
      </Button>
      {isFailing && <Message tone="warning">{t("autosave.notSaving")}</Message>}
      {isOpen && list}
    </>
  );
}

/** Saves changes and offers the drafts. In a frame there are none, so that no host page can reach them. */
export function Drafts(props: Props) {
  return !useEditor().settings.framed && <DraftTools {...props} />;
}
