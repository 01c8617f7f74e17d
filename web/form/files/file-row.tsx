import { useId } from "react";
import { mainFileIndex } from "../../core/record/access";
import { accessRightNames } from "../../core/vocab/access-rights";
import { objectTypes } from "../../core/vocab/terms";
import { FileButton } from "../../ui/button";
import { Field, Messages } from "../../ui/field";
import { Icon } from "../../ui/icon";
import { Message } from "../../ui/message";
import { Select } from "../../ui/select";
import { useWords } from "../../ui/words";
import { attach } from "../../works/attachments";
import { useEditor, useEditorState, useLength, useText } from "../../works/context";
import { SelectField, TextField } from "../../works/fields";
import { useField, useMessages } from "../../works/use-field";
import { EmbargoFields } from "../embargo-fields";
import type { Row } from "../repeated";
import { lacksBytes } from "./lacks-bytes";

type Place = Pick<Row, "path" | "index">;

function sizeInWords(bytes: number, language: string): string {
  const step = bytes >= 1e9 ? 3 : bytes >= 1e6 ? 2 : bytes >= 1e3 ? 1 : 0;
  return `${(bytes / 1000 ** step).toLocaleString(language, { maximumFractionDigits: 1 })} ${["B", "kB", "MB", "GB"][step]}`;
}

function FileAccess({ path, index }: Place) {
  const editor = useEditor();
  const { t } = useWords();
  const { value, field } = useField(`${path}.access.right`);
  const inherited = useText("access.right");

  function choose(right: string) {
    const { files, access } = editor.store.get().record;
    const own = files[index]?.access?.embargo;
    editor.set({ [`${path}.access`]: { right, embargo: own?.start || own?.end ? own : access.embargo } });
  }

  return (
    <Field {...field} className="main">
      {(control) => (
        <Select
          {...control}
          value={value}
          blank={t("more.files.follows", { context: inherited && "known", right: t(`vocab.access.${inherited}`) })}
          choices={accessRightNames.map((right) => ({ value: right, label: t(`vocab.access.${right}`) }))}
          onChange={choose}
        />
      )}
    </Field>
  );
}

function MainFile({ index }: Place) {
  const editor = useEditor();
  const { t } = useWords();
  const isMain = useEditorState(({ record }) => mainFileIndex(record.files) === index);
  const choose = () =>
    editor.set({
      files: editor.store.get().record.files.map(({ main: _, ...file }, at) => ({
        ...file,
        ...(at === index && { main: true }),
      })),
    });
  return (
    <label className="cluster hint main-file">
      <input type="radio" name="main-file" checked={isMain} onChange={choose} />
      {t("more.files.main")}
    </label>
  );
}

function AttachAgain({ path, index }: Place) {
  const editor = useEditor();
  const { t } = useWords();
  function take([chosen]: File[]) {
    const known = editor.store.get().record.files[index];
    if (!chosen || !known) return;
    const added = attach(chosen);
    const mediaType = (added.name === known.name && known.mediaType) || added.mediaType || known.mediaType;
    editor.set({ [path]: { ...known, ...added, mediaType } });
  }
  return (
    <Message tone="warning">
      <p>{t("more.files.missing")}</p>
      <FileButton look="link" icon="upload" onFiles={take}>
        {t("more.files.again")}
      </FileButton>
    </Message>
  );
}

export function FileRow({ path, index, label }: Place & { label: string }) {
  const { t, language } = useWords();
  const id = useId();
  const [name, size, own] = [useText(`${path}.name`), useText(`${path}.size`), useText(`${path}.access.right`)];
  const inherited = useText("access.right");
  const isMissing = useEditorState(({ record }) => lacksBytes(record.files[index] ?? {}));
  const isLinked = useEditorState(({ record }) => {
    const file = record.files[index];
    return file?.url !== undefined || !(file?.id || file?.name);
  });
  const messages = useMessages(`${path}.name`);
  const hasSiblings = useLength("files") > 1;
  const kinds = objectTypes.map((value) => ({ value, label: t(`lists.objectTypes.${value}`) }));
  return (
    <fieldset className="stack tight whole" aria-labelledby={id} data-path={path}>
      <div className="file-head" data-right={own || inherited}>
        <Icon name={accessRightNames.find((right) => right === (own || inherited)) ?? "file"} />
        <strong id={id}>{name || label}</strong>
        {size !== "" && <span className="hint">{sizeInWords(Number(size), language)}</span>}
        {hasSiblings && <MainFile path={path} index={index} />}
      </div>
      <Messages messages={messages} />
      {isMissing && <AttachAgain path={path} index={index} />}
      {isLinked && <TextField path={`${path}.url`} input={{ inputMode: "url", placeholder: "https://" }} />}
      <div className="row-fields">
        <div className="whole">
          <FileAccess path={path} index={index} />
        </div>
        {own && (
          <div className="whole file-embargo">
            <EmbargoFields path={`${path}.access`} />
          </div>
        )}
        <SelectField path={`${path}.objectType`} choices={kinds} blank={t("form.unspecified")} />
        <TextField path={`${path}.mediaType`} input={{ placeholder: "application/pdf", spellCheck: false }} />
      </div>
    </fieldset>
  );
}
