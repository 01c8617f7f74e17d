import { useState } from "react";
import type { Reading } from "../core/interpret/reading";
import type { MetadataRecord } from "../core/record/record";
import { useEditor } from "../works/context";
import { newWork } from "../works/work";

/** Lends the form to a record from the review, and afterwards gives it back the record that it had. */
export function useMending(onStart: () => void) {
  const editor = useEditor();
  const [finish, setFinish] = useState<() => void>();

  const mend = ({ record, notes }: Reading) =>
    new Promise<MetadataRecord | undefined>((resolve) => {
      const before = editor.store.get().history;
      // It has a history of its own, so that no undo crosses between it and the person's work.
      const work = newWork(record, { notes });
      if (!editor.restart(work)) return resolve(undefined);
      editor.store.update({ reached: "all" });
      onStart();
      setFinish(() => () => {
        resolve(work.record === record ? undefined : work.record);
        // If the user has since opened something else, that stays in the form.
        if (editor.store.get().work === work) editor.travel(before);
        else editor.restart(editor.store.get().work);
        setFinish(undefined);
      });
    });

  return { mend, finish };
}
