import { useRef, useState } from "react";
import { collectionProblem } from "../../core/formats/collection";
import type { PackageName } from "../../core/formats/registry";
import { type Problem, problemMessage } from "../../core/rules/problem";
import { Field } from "../../ui/field";
import { useWords } from "../../ui/words";

/** People copy a collection's whole address, which ends in its handle or UUID. */
const collectionIn = (text: string) =>
  text.trim().replace(/^https?:\/\/(?:hdl\.handle\.net|.*?\/(?:handle|collections))\/([^?#]*?)\/?(?:[?#].*)?$/, "$1");

/** The box for the collection that a package is imported into. `askCollection` gives null where what was typed is none. */
export function useCollectionField() {
  const { t } = useWords();
  const input = useRef<HTMLInputElement>(null);
  const [refused, setRefused] = useState<Problem>();

  function askCollection(name: PackageName) {
    const collection = collectionIn(input.current?.value ?? "");
    const problem = collection ? collectionProblem(name, collection) : undefined;
    setRefused(problem);
    if (!problem) return collection || undefined;
    input.current?.focus();
    return null;
  }

  const field = (
    <Field
      label={t("packages.collection.label")}
      hint={t("packages.collection.hint")}
      messages={refused ? [{ tone: "error", text: problemMessage(t, refused) }] : []}
    >
      {(control) => <input {...control} ref={input} spellCheck={false} onChange={() => setRefused(undefined)} />}
    </Field>
  );
  return { field, askCollection };
}
