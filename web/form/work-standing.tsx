import { onDemand } from "../ui/on-demand";
import { useEditorState } from "../works/context";

const StandingNote = onDemand("standing", () => import("./more/standing-note"));

export const WorkStanding = () => useEditorState(({ facts }) => !!(facts.source || facts.deposit)) && <StandingNote />;
