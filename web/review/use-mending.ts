import { useEffect, useRef } from "react";
import type { Reading } from "../core/interpret/reading";
import type { MetadataRecord } from "../core/record/record";
import { useEditor } from "../works/context";
import { newWork } from "../works/work";

export type Place = "form" | "review" | "mending";

/** Lends the form to a record of the review, and gives it back its own work once the review is on show again. */
export function useMending(place: Place, onPlace: (place: Place) => void) {
  const editor = useEditor();
  const finish = useRef<() => void>(undefined);

  useEffect(() => {
    // The browser's Back returns to the list, and a reload to the review.
    const isLent = history.state?.isLent;
    if (place === "mending" && !isLent) history.pushState({ isReview: true, isLent: true }, "");
    else history.replaceState({ isReview: place !== "form", isLent }, "");
    if (place !== "mending") return finish.current?.();
    // Back from a dialog stays with the record.
    const back = () => history.state?.isLent || onPlace("review");
    addEventListener("popstate", back);
    return () => removeEventListener("popstate", back);
  }, [place]);

  /** `onChange` hears of every edit, so that none is lost by whatever road the person leaves. */
  return ({ record, notes }: Reading, onChange: (record: MetadataRecord) => void) =>
    new Promise<void>((resolve) => {
      const before = editor.store.get().history;
      // It has a history of its own, so that no undo crosses between it and the person's work.
      const work = Object.assign(newWork(record, { notes }), { isLent: true });
      if (!editor.restart(work)) return resolve();
      editor.store.update({ reached: "all" });
      let told = record;
      const stop = editor.store.subscribe(() => {
        if (work.record !== told) onChange(work.record);
        told = work.record;
      });
      finish.current = () => {
        stop();
        finish.current = undefined;
        resolve();
        // If the user has since opened something else, that stays in the form.
        if (editor.store.get().work === work) editor.travel(before);
        else editor.restart(editor.store.get().work);
      };
      onPlace("mending");
      scrollTo(0, 0);
    });
}
