import { type ComponentType, memo } from "react";
import { useEditor, useEditorState } from "../editor/context";
import type { SectionName } from "../editor/sections";
import { Description } from "./description";
import { ErrorSummary } from "./error-summary";
import { Essentials } from "./essentials";
import { Files } from "./files/files";
import { ReadingNotes } from "./reading-notes";
import { Rights } from "./rights";
import "./form.css";

const SECTIONS: Partial<Record<SectionName, ComponentType>> = {
  essentials: Essentials,
  rights: Rights,
  files: Files,
  description: Description,
};

export const RecordForm = memo(function RecordForm() {
  const { sections } = useEditor().settings;
  // Another record starts with its own folds, pages and half-typed dates.
  const generation = useEditorState((state) => state.generation);
  return (
    <div className="stack" key={generation}>
      <ErrorSummary />
      <ReadingNotes />
      {Object.entries(SECTIONS).map(
        ([name, Section]) => sections.includes(name as SectionName) && <Section key={name} />,
      )}
    </div>
  );
});
