import { type ReactNode, useState } from "react";
import { type ResolverResult, useForm } from "react-hook-form";
import { templateFrom } from "../core/edits/starts";
import { simplify } from "../core/record/text";
import { isBlank } from "../core/record/values";
import { quoting } from "../core/rules/wording";
import { Button, IconButton } from "../ui/button";
import { Field } from "../ui/field";
import { useWords } from "../ui/words";
import { randomId } from "../works/attachments";
import { useEditor, useRecord } from "../works/context";
import type { Stored } from "../works/storage";
import { type Item, putItem } from "../works/stored-items";

interface Props {
  items: Item[];
  row: (item: Item, buttons: ReactNode) => ReactNode;
  change: (run: () => Promise<unknown>) => void;
  onUpdated: (message: string) => void;
}

/** The templates, and the one box that names a new one or renames another. */
export function Templates({ items, row, change, onUpdated }: Props) {
  const { t } = useWords();
  const { profile } = useEditor().settings;
  const record = templateFrom(useRecord(), useEditor().settings.fieldMap.form);
  const [renamed, setRenamed] = useState<Stored>();

  function faultOf(name: string) {
    if (!name) return "nameMissing";
    if (items.some(({ id, stored }) => id !== renamed?.id && simplify(stored?.name ?? "") === simplify(name)))
      return "nameTaken";
    return !renamed && isBlank(record) ? "nothingToKeep" : undefined;
  }

  const form = useForm<{ name: string }>({
    defaultValues: { name: "" },
    resolver(values): ResolverResult<{ name: string }> {
      const [name, type] = [values.name.trim(), faultOf(values.name.trim())];
      return type ? { values: {}, errors: { name: { type } } } : { values: { name }, errors: {} };
    },
  });
  const fault = form.formState.errors.name?.type;

  function rename(stored?: Stored) {
    setRenamed(stored);
    form.reset({ name: stored?.name ?? "" }, { keepFieldsRef: true });
    form.setFocus("name");
  }

  const save = form.handleSubmit(({ name }) => {
    change(() => putItem({ ...(renamed ?? { kind: "template", id: randomId(), profile, record }), name }));
    rename();
  });

  async function update(stored: Stored) {
    if (!isBlank(record)) await putItem({ ...stored, record });
    onUpdated(quoting(t, isBlank(record) ? "drafts.nothingToKeep" : "drafts.updated", { title: stored.name }));
  }

  const buttons = (stored: Stored) => (
    <>
      <IconButton
        icon="edit"
        label={quoting(t, "drafts.rename", { title: stored.name })}
        onClick={() => rename(stored)}
      />
      <IconButton
        icon="upload"
        label={quoting(t, "drafts.update", { title: stored.name })}
        onClick={() => change(() => update(stored))}
      />
    </>
  );
  return (
    <>
      <h3>{t("drafts.templates")}</h3>
      {items.length > 0 && (
        <ul className="plain-list draft-list">{items.map((item) => row(item, item.stored && buttons(item.stored)))}</ul>
      )}
      <form onSubmit={save}>
        <Field
          label={renamed ? quoting(t, "drafts.newName", { title: renamed.name }) : t("drafts.templateName")}
          hint={!renamed && t("drafts.templateHint")}
          messages={fault ? [{ tone: "error", text: t(`drafts.${fault}`) }] : []}
        >
          {(control) => (
            <div className="template-name">
              <input {...control} {...form.register("name")} autoComplete="off" />
              <Button type="submit">{t(renamed ? "drafts.saveName" : "drafts.saveTemplate")}</Button>
              {renamed && <IconButton icon="close" label={t("drafts.keepName")} onClick={() => rename()} />}
            </div>
          )}
        </Field>
      </form>
    </>
  );
}
