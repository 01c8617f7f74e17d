import type { Form } from "../../core/form/form";
import { forType } from "../../core/form/rules";
import { say } from "../../core/form/words";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";

/** Says which files the type needs before their lack is an error to show. */
export function NeededFiles({ form }: { form: Form }) {
  const { t, language } = useWords();
  const files = useEditorState(({ record }) => forType(form, record, "files"));
  const names = files?.map(({ use, label, extension }) => {
    const name = say(label, language) || t(`ownForm.uses.${use}`);
    return extension ? `${name} (${extension.replace(/^\./, "").toUpperCase()})` : name;
  });
  return (
    !!names?.length && (
      <p className="hint">{`${t("ownForm.neededFiles")} ${new Intl.ListFormat(language).format(names)}.`}</p>
    )
  );
}
