// Which forms make one submission, and which collections use it.
import type { Element } from "../../record/record";
import { Problem } from "../../rules/problem";
import { childNamed, childrenNamed, childText } from "../../syntax/xml-elements";
import { formsIn, hasPages, type Tell } from "./source";

export interface Step {
  form: string;
  forReviewers?: boolean;
}

export interface Process {
  name: string;
  steps: Step[];
  /** The handles of the collections that use it; none for the default. */
  handles: string[];
}

/** Radica's deposit does these itself. */
const OWN_STEPS = ["collection", "upload", "license", "cclicense"];

function stepsOf(process: Element, submission: Element, tell: Tell): Step[] {
  const definitions = childNamed(submission, "step-definitions")?.children ?? [];
  return childrenNamed(process, "step").flatMap((step) => {
    const form = step.attributes.id ?? "";
    const definition = definitions.find(({ attributes }) => attributes.id === form) ?? step;
    const type = childText(definition, "type") || form;
    if (type === "submission-form") return { form, forReviewers: childText(definition, "scope") === "workflow" };
    if (!OWN_STEPS.includes(type)) tell("step", { name: form });
    return [];
  });
}

/** The one that was asked for; else the default, then each that a collection has instead. */
export function chooseProcesses(
  root: Element,
  submission: Element | undefined,
  wanted: string | undefined,
  tell: Tell,
) {
  const forms = formsIn(root);
  forms.delete("bitstream-metadata");
  const isOld = [...forms.values()].some(hasPages);
  const defined = isOld ? [] : childrenNamed(childNamed(submission, "submission-definitions"), "submission-process");
  const processes = new Map(defined.map((process) => [process.attributes.name ?? "", process]));

  function named(name: string): Process | undefined {
    const process = processes.get(name);
    const steps = process && submission ? stepsOf(process, submission, tell) : [{ form: name }];
    const present = steps.filter(({ form }) => forms.has(form));
    if (process) for (const { form } of steps) if (!forms.has(form)) tell("step", { name: form });
    return present.length > 0 ? { name, steps: present, handles: [] } : undefined;
  }

  const maps = childrenNamed(
    isOld ? childNamed(root, "form-map") : childNamed(submission, "submission-map"),
    "name-map",
  );
  const nameOf = ({ attributes }: Element) => attributes["form-name"] ?? attributes["submission-name"] ?? "";
  const handleOf = ({ attributes }: Element) => attributes["collection-handle"];
  const usual =
    maps.filter((map) => handleOf(map) === "default").map(nameOf)[0] ??
    (forms.size === 1 ? [...forms.keys()][0] : undefined);
  const first = named(wanted ?? usual ?? "");
  if (!first) {
    const names = [...new Set([...processes.keys(), ...forms.keys()])];
    throw Object.assign(new Problem("cli.importForm.whichForm", { name: wanted, context: wanted && "unknown" }), {
      names,
    });
  }
  if (wanted) return [first];
  const others = new Map<string, Process | undefined>();
  for (const map of maps.filter((one) => nameOf(one) !== first.name)) {
    const [name, handle] = [nameOf(map), handleOf(map)];
    if (handle && !others.has(name)) others.set(name, named(name));
    if (handle && others.get(name)) others.get(name)?.handles.push(handle);
    else tell("unmapped", { name });
  }
  return [first, ...[...others.values()].filter((process) => process !== undefined)];
}
