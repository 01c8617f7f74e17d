import { type ComponentType, createContext, use } from "react";
import type { AgentPath, PathTo, RowPath, TextPath } from "../core/record/paths";
import { valueAt } from "../core/record/paths";
import { useStore } from "../ui/store";
import type { Editor, EditorState } from "./editor";

export const EditorContext = createContext<Editor>(undefined as never);

export const useEditor = () => use(EditorContext);

export const useEditorState = <T>(select: (state: EditorState) => T) => useStore(useEditor().store, select);

/** The whole record; the component renders again at every change. */
export const useRecord = () => useEditorState((state) => state.record);

/** The text at a Record path; the component renders again only when that changes. */
export const useText = (path: TextPath) => useEditorState((state) => (valueAt(state.record, path) ?? "") as string);

export const useLength = (path: PathTo<unknown[]>) =>
  useEditorState((state) => (valueAt(state.record, path) as unknown[] | undefined)?.length ?? 0);

/** Places in the form that the app fills with other features' controls. */
export interface Extensions {
  /** Above the first field. */
  Start?: ComponentType;
  /** Fills from the DOI in `text`. `earlier` is an object that it keeps its books in. */
  Doi?: ComponentType<{ text: string; earlier: object }>;
  /** Below the embargo's dates, in place of the access note. */
  Embargo?: ComponentType;
  /** Beside the name of the creator or contributor at `path`. */
  Person?: ComponentType<{ path: AgentPath }>;
  /** Beside the affiliation (`creators.0.affiliations.1`) or the funder (`funding.2`) at `path`. */
  Organisation?: ComponentType<{
    path: RowPath<`${AgentPath}.affiliations` | "funding">;
    kind: "affiliation" | "funder";
  }>;
}

export const ExtensionsContext = createContext<Extensions>({});
