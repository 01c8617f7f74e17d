import { Button } from "../ui/button";
import { useWords } from "../ui/words";
import { attach } from "../works/attachments";
import { useEditor } from "../works/context";
import { focusField } from "../works/focus";

const METADATA_FILE = /\.(xml|jsonl?|[ct]sv|xlsx?)$/i;

/** A file that is dropped on the form and holds no record is most often the work itself. */
export function AttachOffer({ file, onDone }: { file: Blob; onDone: () => void }) {
  const editor = useEditor();
  const { t } = useWords();
  const { sections, profile } = editor.settings;
  if (!(file instanceof File) || METADATA_FILE.test(file.name)) return null;
  if (profile === "raid" || !sections.includes("files")) return null;

  const add = () => {
    const { files } = editor.store.get().record;
    editor.set({ files: [...files, attach(file)] });
    onDone();
    focusField(editor, `files.${files.length}.access.right`);
  };
  return (
    <>
      <p>{t("more.open.isWork")}</p>
      <div className="dialog-actions">
        <Button look="primary" icon="upload" onClick={add}>
          {t("more.open.attach")}
        </Button>
      </div>
    </>
  );
}
