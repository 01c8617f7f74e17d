import { useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { sectionOf } from "../../core/catalogue/profiles";
import { keyOf, type Readings, settleUses, startFromPdfs } from "../../core/formats/pdf/proposals";
import { useStore } from "../../ui/store";
import { useEditor, useEditorState } from "../../works/context";
import type { Editor } from "../../works/editor";
import { heldFile, isPdfFile, pdfBytes } from "../../works/pdf/bytes";

/** Fills the gaps from the PDFs that a person has just attached. One that the work came with is only compared. */
function takeUp(editor: Editor, readings: Readings) {
  const { work, facts } = editor.store.get();
  const cameWith = work.first.files.map(keyOf);
  const attached = Object.fromEntries(Object.entries(readings).filter(([key]) => !cameWith.includes(key)));
  let { proposals } = facts;
  // A step of its own, so that undoing the proposals does not open a letter.
  editor.apply(settleUses(attached));
  editor.apply((record, context) => {
    const isShown = (path: string) => editor.settings.sections.includes(sectionOf(path));
    const started = startFromPdfs(record, attached, { ...context, earlier: proposals, isShown });
    proposals = started.proposals;
    return started.record;
  });
  editor.note({ pdfs: { ...facts.pdfs, ...readings }, proposals });
  return attached;
}

/** Reads each PDF of the work on screen, once. `attached` is what the last of them that were new have said. */
export function useReadings() {
  const editor = useEditor();
  const [attached, setAttached] = useState<Readings>({});
  const files = useEditorState(({ record }) => record.files);
  const known = useEditorState(({ facts }) => facts.pdfs);
  useStore(heldFile, ({ bytes }) => bytes);
  const unread = files.filter((file) => isPdfFile(file) && !known?.[keyOf(file)] && pdfBytes(file));
  const query = useQuery({
    queryKey: ["pdfs", ...unread.map(keyOf)],
    async queryFn({ signal }) {
      const { readPdfFile } = await import("../../works/pdf/from-pdf");
      const readings: Readings = {};
      for (const file of unread) {
        const bytes = !signal.aborted && (await pdfBytes(file)?.());
        if (bytes) readings[keyOf(file)] = await readPdfFile(bytes, file.name);
      }
      return readings;
    },
    enabled: unread.length > 0,
    gcTime: 0,
  });
  useEffect(() => query.data && setAttached(takeUp(editor, query.data)), [editor, query.data]);
  return { query, attached };
}
