import { type ReactNode, useSyncExternalStore } from "react";
import { createPortal } from "react-dom";

/** As in app.css. */
const wide = matchMedia("(width >= 60rem)");

function onResize(changed: () => void) {
  wide.addEventListener("change", changed);
  return () => wide.removeEventListener("change", changed);
}

/** The workspace, while it has a column beside the form. */
export const useColumn = () =>
  useSyncExternalStore(onResize, () => (wide.matches ? document.querySelector(".workspace.with-preview") : null));

/** Above the preview where that is beside the form; otherwise where it stands. */
export function Beside({ children }: { children: ReactNode }) {
  const column = useColumn();
  return column ? createPortal(children, column) : children;
}
