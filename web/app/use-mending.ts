import { useState } from "react";
import type { Reading } from "../core/interpret/reading";
import type { MetadataRecord } from "../core/record/record";
import { useEditor } from "../works/context";

/** Lends the form to a record from the review, and afterwards gives it back the record that it had. */
export function useMending(onStart: () => void) {
  const editor = useEditor();
  const [finish, setFinish] = useState<() => void>();

  const mend = ({ record, notes }: Reading) =>
    new Promise<MetadataRecord | undefined>((resolve) => {
      const before = editor.store.get().record;
      // Loaded as fresh, a record that is only looked at leaves no draft.
      editor.load(record, { notes, fresh: true });
      editor.store.update({ reached: "all" });
      const { generation } = editor.store.get();
      onStart();
      setFinish(() => () => {
        const after = editor.store.get();
        // If the user has since opened something else, that is not the review's record.
        const isSame = after.generation === generation;
        resolve(isSame && after.edited ? after.record : undefined);
        if (isSame) editor.load(before, { fresh: true });
        setFinish(undefined);
      });
    });

  return { mend, finish };
}
