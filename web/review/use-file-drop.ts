import { useEffect, useEffectEvent, useState } from "react";
import { droppedInputs } from "./dropped-inputs";
import type { Input } from "./worker/jobs";

/** Takes files and folders dropped anywhere on the page. Returns whether some are being dragged over it. */
export function useFileDrop(isActive: boolean, onFiles: (files: Input[]) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  const take = useEffectEvent(onFiles);
  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDragging(event.type === "dragover" || (event.type === "dragleave" && !!event.relatedTarget));
    if (event.type === "drop") droppedInputs(event.dataTransfer).then((inputs) => take(inputs));
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of isActive ? (["dragover", "dragleave", "drop"] as const) : [])
      addEventListener(type, (event) => handle(event), { signal: listening.signal });
    return () => listening.abort();
  }, [isActive]);
  return isDragging;
}
