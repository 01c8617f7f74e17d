import { useEffect, useState } from "react";
import { depositCards } from "../../core/catalogue/fields";
import { type Proposal, placeOf } from "../../core/formats/pdf/proposals";
import { isWithin } from "../../core/record/paths";
import { useEditor, useEditorState } from "../../works/context";
import type { EditorState } from "../../works/editor";
import { differencesOf } from "../../works/pdf/findings";

const unseenIn = ({ record, facts }: EditorState) =>
  (facts.proposals ?? []).flatMap((proposal) => (!proposal.isSeen && placeOf(record, proposal)) || []);

const STAFF_PATHS = depositCards.flatMap((card) =>
  card.rows.filter((row) => card.forStaff || row.forStaff).map(({ path }) => path),
);

/** Marks the fields whose value came from the PDF, until each has had the focus. Gives the paths of those on show. */
export function useMarks(): string[] {
  const paths = useEditorState((state) => unseenIn(state).join());
  // By a style sheet, so that no field needs to know of PDFs, and one that is unfolded later is marked too.
  useEffect(() => {
    if (!paths) return;
    const sheet = new CSSStyleSheet();
    const fields = paths.split(",").map((path) => `[data-path="${path}"]`);
    sheet.replaceSync(`.field:is(${fields}) { --mark: "PDF" / ""; --surface: var(--proposed); }`);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }, [paths]);
  const hidden = useEditor().settings.view ? STAFF_PATHS : [];
  return paths.split(",").filter((path) => path && !hidden.some((own) => isWithin(path, own)));
}

/** Where the value in the field that last had the focus came from. Having had the focus, it has been seen. */
export function useFocusedSource() {
  const editor = useEditor();
  const [source, setSource] = useState<Proposal>();
  const active = useEditorState((state) => state.active);
  useEffect(() => {
    const state = editor.store.get();
    const { proposals = [] } = state.facts;
    const own = active ? proposals.find((one) => placeOf(state.record, one) === active) : undefined;
    const found = own ?? differencesOf(state).find(({ at }) => at === active)?.source;
    if (found) setSource(found);
    if (own && !own.isSeen)
      editor.note({ proposals: proposals.map((one) => (one === own ? { ...one, isSeen: true } : one)) });
  }, [editor, active]);
  return [source, setSource] as const;
}
