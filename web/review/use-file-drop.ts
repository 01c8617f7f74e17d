import { useEffect, useEffectEvent, useState } from "react";

/** Takes files dropped anywhere on the page. Returns whether some are being dragged over it. */
export function useFileDrop(isActive: boolean, onFiles: (files: File[]) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDragging(event.type === "dragover" || (event.type === "dragleave" && !!event.relatedTarget));
    if (event.type === "drop") onFiles([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of isActive ? (["dragover", "dragleave", "drop"] as const) : [])
      addEventListener(type, (event) => handle(event), { signal: listening.signal });
    return () => listening.abort();
  }, [isActive]);
  return isDragging;
}
