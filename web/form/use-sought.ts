import { useState } from "react";
import { useEditorState } from "../works/context";

export type Holds = (path: string) => boolean;

/** Calls `reveal` while rendering, once for each field sought inside: an effect would run after `focusField` has looked. */
export function useSought(holds: Holds, reveal: (path: string) => void): void {
  const sought = useEditorState(({ sought }) => (sought && holds(sought.path) ? sought : undefined));
  const [seen, setSeen] = useState<typeof sought>();
  if (sought === seen) return;
  setSeen(sought);
  if (sought) reveal(sought.path);
}
