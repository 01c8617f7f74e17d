import type { ReactNode } from "react";
import { isWithin, type Path } from "../core/record/paths";
import { useEditor, useEditorState } from "../works/context";

interface Props {
  paths?: Path[];
  /** False where it is for everybody after all. */
  when?: boolean;
  children: ReactNode;
}

/** What the author's view leaves to the library, unless an error in it would stop the author. */
export function ForStaff({ paths = [], when = true, children }: Props) {
  const { view } = useEditor().settings;
  const holds = (path: string) => paths.some((own) => isWithin(path, own));
  const isShown = useEditorState(
    ({ findings, active = "" }) =>
      !view || !when || holds(active) || findings.some(({ severity, path }) => severity === "error" && holds(path)),
  );
  return isShown && children;
}
