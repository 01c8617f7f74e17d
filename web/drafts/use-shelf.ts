import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEditor, useEditorState } from "../works/context";
import { loadShelf } from "../works/shelf";

/** The works in hand, read again at each step to another work or over many, and whenever `version` changes. */
export function useShelf(version?: number) {
  const editor = useEditor();
  const step = useEditorState(
    ({ generation, history }) => `${generation} ${history.now.effect ? history.past.length : ""}`,
  );
  return useQuery({
    queryKey: ["shelf", step, version],
    queryFn: () => loadShelf(editor),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: "always",
    gcTime: 0,
    structuralSharing: false,
  });
}
