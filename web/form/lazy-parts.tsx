// Controls that the first screen holds and does not show. They come in one piece, once something wants one.
import type { ComponentProps, ComponentType } from "react";
import { Pending, usePart } from "../ui/on-demand";

const load = () => import("./more/parts");

type Parts = Awaited<ReturnType<typeof load>>;

export const useParts = (enabled = true) => usePart("form-parts", load, enabled);

function lazyPart<Name extends keyof Parts>(name: Name) {
  return function LazyPart(props: ComponentProps<Parts[Name]>) {
    const query = useParts();
    const Part = query.data?.[name] as ComponentType<object> | undefined;
    return Part ? <Part {...(props as object)} /> : <Pending query={query} />;
  };
}

export const AgentDetails = lazyPart("AgentDetails");
export const LanguageSearch = lazyPart("LanguageSearch");
export const OecdField = lazyPart("OecdField");
export const SectionHelp = lazyPart("SectionHelp");
export const SubjectDetails = lazyPart("SubjectDetails");
