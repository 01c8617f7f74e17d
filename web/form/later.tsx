import { useQuery } from "@tanstack/react-query";
import { useEditorState } from "../editor/context";
import { loadPart, Pending } from "../ui/on-demand";
import type { PartName, PartProps } from "./more/parts";

/** The form beyond its first screen. It is fetched once something wants it. */
export const useLaterParts = (enabled: boolean) =>
  useQuery({
    queryKey: ["part", "form"],
    queryFn: () => loadPart(async () => (await import("./more/parts")).parts),
    gcTime: Infinity,
    enabled,
  });

export function Later({ part, ...props }: PartProps & { part: PartName }) {
  const query = useLaterParts(true);
  const sought = useEditorState((state) => (query.data ? undefined : state.sought?.path));
  const Part = query.data?.[part];
  if (Part) return <Part {...props} />;
  // Standing in for the sought field makes `focusField` wait for it, rather than settle for a neighbour.
  return (
    <div className="whole" data-path={sought}>
      <Pending query={query} />
    </div>
  );
}
