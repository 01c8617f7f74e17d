import { useState } from "react";
import { fingerprint } from "../../core/record/values";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { useWords } from "../../ui/words";
import { catchUp } from "../../works/catch-up";
import { useEditor, useEditorState, useRecord } from "../../works/context";
import { focusField } from "../../works/focus";
import { submit } from "../../works/submission";
import type { Facts, Work } from "../../works/work";
import { SignedIn } from "../destination";
import { session } from "../session";
import { EndingStep } from "./ending-step";
import { PlanStep } from "./plan-step";
import { isDecided, type Result } from "./use-saving";

function ItemDialog({ basis, onClose }: { basis: NonNullable<Facts["item"]>; onClose: () => void }) {
  const { t } = useWords();
  const [editor, record] = [useEditor(), useRecord()];
  const [{ work }] = useState(editor.store.get);
  const [title] = useState(t(`items.title.${basis.standing.stage}`));
  const [result, setResult] = useState<Result>();
  const reason = useEditorState(({ facts }) => facts.reason);

  function close() {
    if (session.get().running) return;
    onClose();
    // No undo leads back to a submission that is decided.
    const shown = editor.store.get().work;
    if (!result || !isDecided(result.act)) return;
    editor.restart(shown === work ? undefined : shown);
    // The button that opened the dialog has gone with it.
    if (shown === work) focusField(editor, "resourceType");
  }
  return (
    <Dialog title={title} onClose={close}>
      <div className="stack deposit">
        {result ? (
          <EndingStep result={result} onClose={close} />
        ) : (
          <SignedIn>
            {(client) => (
              <PlanStep
                key={fingerprint(record)}
                {...{ client, basis, record, reason }}
                onReason={(reason) => editor.note({ reason })}
                onDone={setResult}
                onClose={close}
              />
            )}
          </SignedIn>
        )}
      </div>
    </Dialog>
  );
}

/** Works that were opened with their changes already made, so that the plan is the next thing to see. */
export const readyToSave = new WeakSet<Work>();

/** The main button of a work that is an item of the repository. */
export function ItemAction() {
  const { t } = useWords();
  const editor = useEditor();
  const basis = useEditorState(({ facts }) => facts.item);
  const [isOpen, setOpen] = useState(() => readyToSave.delete(editor.store.get().work));
  if (!basis) return null;
  const { stage } = basis.standing;
  // A reviewer returns a faulty submission, and an old item's other faults need not be mended with this one.
  const open = async () => setOpen(stage === "draft" ? await submit(editor) : await catchUp(editor).then(() => true));
  return (
    <>
      <Button look="primary" onClick={open}>
        {t(`items.action.${stage}`)}
      </Button>
      {isOpen && <ItemDialog basis={basis} onClose={() => setOpen(false)} />}
    </>
  );
}
