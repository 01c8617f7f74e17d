import { type ComponentType, memo } from "react";
import { hasErrors } from "../core/rules/finding";
import { onDemand } from "../ui/on-demand";
import { useEditor, useEditorState } from "../works/context";
import type { SectionName } from "../works/sections";
import { Description } from "./description";
import { Details } from "./details";
import { Essentials } from "./essentials";
import { Files } from "./files/files";
import { LoadPartsContext } from "./later";
import { Rights } from "./rights";
import "./form.css";

const SECTIONS: Record<SectionName, ComponentType> = {
  essentials: Essentials,
  rights: Rights,
  files: Files,
  description: Description,
  details: Details,
};

const loadParts = async () => (await import("./more/parts")).parts;

const ErrorSummary = onDemand("error-summary", () => import("./findings/error-summary"));
const ReadingNotes = onDemand("reading-notes", () => import("./findings/reading-notes"));
const RaidAccess = onDemand("raid-access", () => import("./raid-access"));

function Notices() {
  const refusals = useEditorState((state) => (hasErrors(state.findings) ? state.refusals : 0));
  const hasNotes = useEditorState((state) => state.notes.length > 0);
  return (
    <>
      {refusals > 0 && <ErrorSummary refusals={refusals} />}
      {hasNotes && <ReadingNotes />}
    </>
  );
}

export const RecordForm = memo(function RecordForm() {
  const { sections, profile } = useEditor().settings;
  // Another record starts with its own folds, pages and half-typed dates.
  const generation = useEditorState((state) => state.generation);
  return (
    <div className="stack" key={generation}>
      <Notices />
      <LoadPartsContext value={loadParts}>
        {" "}
        {Object.entries(profile === "raid" ? { rights: RaidAccess } : SECTIONS).map(
          ([name, Section]) => sections.includes(name as SectionName) && <Section key={name} />,
        )}
      </LoadPartsContext>
    </div>
  );
});
