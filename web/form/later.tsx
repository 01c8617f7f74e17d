import { useQuery } from "@tanstack/react-query";
import { createContext, use } from "react";
import { loadPart, Pending } from "../ui/on-demand";
import { useEditorState } from "../works/context";
import type { PartName, PartProps, parts } from "./more/parts";

/** The form's root says where the parts are: they hold `Later`s themselves, so an import here would be a cycle. */
export const LoadPartsContext = createContext<() => Promise<typeof parts>>(undefined as never);

/** The form beyond its first screen. It is fetched once something wants it. */
export function useLaterParts(enabled: boolean) {
  const load = use(LoadPartsContext);
  return useQuery({ queryKey: ["part", "form"], queryFn: () => loadPart(load), gcTime: Infinity, enabled });
}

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
