// An institution's DSpace form, as the `form` key.
import { createFieldMap, type FieldMapName } from "../../catalogue/field-map";
import type { Option, Words } from "../../catalogue/own-form";
import type { FormConfig, ListedOption } from "../../config/form-schema";
import type { Element } from "../../record/record";
import { simplify } from "../../record/text";
import { languages } from "../words";
import { chooseProcesses, type Step } from "./processes";
import { bodyOf, shortHelp, type Worded } from "./rows";
import { fieldsIn, formsIn, hasPages, rootOf, type SourceField, type Tell, vocabularyIn } from "./source";

/** The text of a file beside the form's, if there is one. */
export type Beside = (path: string) => Promise<string | undefined>;

interface Request {
  /** The form's file. */
  name: string;
  beside: Beside;
  form?: string;
  fieldMap?: FieldMapName;
  tell: Tell;
}

/** A longer vocabulary goes in a file of its own, which the page loads when somebody searches it. */
const LONGEST_INLINE = 300;

const fieldsOf = (root: Element, steps: Step[]): SourceField[] =>
  steps.flatMap(({ form, forReviewers }, index) => {
    const element = formsIn(root).get(form);
    return (element ? fieldsIn(element, root) : []).map((source) => ({
      ...source,
      page: source.page + index,
      forReviewers: source.forReviewers || !!forReviewers,
    }));
  });

/** Copies can differ in their fields, so the nth box for a field goes with the nth. */
function counterpart(source: SourceField, sources: SourceField[], copy: SourceField[]) {
  const alike = (list: SourceField[]) => list.filter(({ field }) => field === source.field);
  return alike(copy)[alike(sources).indexOf(source)];
}

/** The plain file serves each language that has no copy. */
function wordsFrom(plain: string | undefined, copies: (string | undefined)[]): Words | undefined {
  const texts = languages.map((_, at) => copies[at] || plain || copies.find(Boolean));
  return new Set(texts).size > 1 ? Object.fromEntries(languages.map((code, at) => [code, texts[at] ?? ""])) : texts[0];
}

export async function importForm({ name, beside, form: wanted, fieldMap: chosen, tell }: Request) {
  const open = async (path: string, root: string) => {
    const xml = await beside(path);
    return xml === undefined ? undefined : rootOf(xml, root, path, tell);
  };
  const root = (await open(name, "input-forms")) as Element;
  const isOld = [...formsIn(root).values()].some(hasPages);
  const [, stem = "", own] = /^(.*?)(?:_([a-z]{2})(?:_[A-Z]{2})?)?(?:\.xml)?$/s.exec(name) ?? [];
  const plain = own ? await open(`${stem}.xml`, "input-forms") : undefined;
  const copies = await Promise.all(
    languages.map(async (code) =>
      code === own ? root : ((await open(`${stem}_${code}.xml`, "input-forms")) ?? plain),
    ),
  );
  const processes = chooseProcesses(
    root,
    isOld ? undefined : await open("item-submission.xml", "item-submission"),
    wanted,
    tell,
  );

  const vocabularies = new Map<string, Promise<Option[] | undefined>>();
  async function readVocabulary(vocabulary: string): Promise<Option[] | undefined> {
    if (!/^[\w-][\w.-]*$/.test(vocabulary)) return undefined;
    const files = ["", ...languages.map((code) => `_${code}`)].map((suffix) =>
      open(`controlled-vocabularies/${vocabulary}${suffix}.xml`, "node"),
    );
    const [main, ...others] = (await Promise.all(files)).map((node) => node && vocabularyIn(node, isOld));
    const labels = others.map((nodes) => new Map(nodes?.map(({ id, label }) => [id, label])));
    return (main ?? others.find(Boolean))?.map(({ id, value, label }) => ({
      value,
      label: wordsFrom(
        label,
        labels.map((byId) => byId.get(id)),
      ),
    }));
  }

  async function worded(source: SourceField, twins: (SourceField | undefined)[]): Promise<Worded> {
    const { vocabulary, pairs } = source;
    if (vocabulary && !pairs && !vocabularies.has(vocabulary.name))
      vocabularies.set(vocabulary.name, readVocabulary(vocabulary.name));
    const options = pairs?.map(({ value, label }, at) => {
      const labelIn = ({ pairs: theirs = [] }: SourceField) =>
        (theirs[at]?.value === value ? theirs[at] : theirs.find((pair) => pair.value === value))?.label;
      return {
        value,
        label: wordsFrom(
          label || value,
          twins.map((twin) => twin && labelIn(twin)),
        ),
      };
    });
    const label =
      wordsFrom(
        source.label,
        twins.map((twin) => twin?.label),
      ) ?? source.field;
    const help = wordsFrom(
      shortHelp(source.hint),
      twins.map((twin) => twin && shortHelp(twin.hint)),
    );
    return { ...source, words: { label, help, options: options ?? (await vocabularies.get(vocabulary?.name ?? "")) } };
  }

  const lists = new Map<string, ListedOption[]>();
  const inFiles = new Set<string>();
  function keep(wantedName: string, options: Option[], isVocabulary = false, number = 1): string {
    const listName = simplify(wantedName).replace(/[^\w-]/g, "_") + (number > 1 ? `_${number}` : "");
    const listed = options.map(({ value, label, means }) =>
      label !== value.split("::").at(-1) ? { value, label, means } : means ? { value, means } : value,
    );
    if (lists.has(listName) && JSON.stringify(lists.get(listName)) !== JSON.stringify(listed))
      return keep(wantedName, options, isVocabulary, number + 1);
    lists.set(listName, listed);
    if (isVocabulary && listed.length > LONGEST_INLINE) inFiles.add(listName);
    return listName;
  }

  const all = await Promise.all(
    processes.map(({ steps }) => {
      const [sources, ...translated] = [root, ...copies].map((copy) => (copy ? fieldsOf(copy, steps) : [])) as [
        SourceField[],
        ...SourceField[][],
      ];
      for (const { field } of translated.flat())
        if (!sources.some((source) => source.field === field)) tell("onlyInCopy", { field });
      return Promise.all(
        sources.map((source) =>
          worded(
            source,
            translated.map((copy) => counterpart(source, sources, copy)),
          ),
        ),
      );
    }),
  );
  // What the form does not ask for goes to fields that every DSpace has, unless it follows RedCol's.
  const followsRedcol = all.flat().some(({ field }) => field === "dc.rights.coar");
  const fieldMap = chosen ?? (followsRedcol ? "redcol" : "dspace");
  const [body, ...others] = all.map((sources) => bodyOf(sources, { map: createFieldMap(fieldMap), tell, keep }));
  const pathOf = (list: string) => `lists/${list}.json`;
  const form: FormConfig = {
    ...body,
    collections:
      others.length > 0 ? others.map((other, at) => ({ ids: processes[at + 1]?.handles ?? [], ...other })) : undefined,
    lists: Object.fromEntries([...lists].map(([list, options]) => [list, inFiles.has(list) ? pathOf(list) : options])),
  };
  return {
    fieldMap,
    form,
    files: [...inFiles].map((list) => ({ path: pathOf(list), options: lists.get(list) })),
    imported: processes.map((process, at) => ({ ...process, total: all[at]?.length ?? 0 })),
  };
}
