import { useId } from "react";
import { chooseFileAccess, chooseFileUse, replaceFile } from "../../core/edits/files";
import { type FileUse, fileAccess, fileUseAt, fileUses } from "../../core/record/files";
import type { RowPath } from "../../core/record/paths";
import type { AccessTerms } from "../../core/record/record";
import { accessRightNames } from "../../core/vocab/access-rights";
import { objectTypes } from "../../core/vocab/terms";
import { FileButton } from "../../ui/button";
import { Field, Messages } from "../../ui/field";
import { Icon } from "../../ui/icon";
import { Select } from "../../ui/select";
import { sizeInWords } from "../../ui/size";
import { useStore } from "../../ui/store";
import { useWords } from "../../ui/words";
import { attach } from "../../works/attachments";
import { useEditor, useEditorState, useText } from "../../works/context";
import { SelectField, TextField } from "../../works/fields";
import { useFixes } from "../../works/fixes";
import { saving } from "../../works/save";
import { useAnchor, useField, useFindings, useMessages } from "../../works/use-field";
import type { Row } from "../control";
import { EmbargoFields } from "../embargo-fields";
import { Fold } from "../fold";
import { ForStaff } from "../for-staff";
import { BestAccess } from "./best-access";

type Place = Row<RowPath<"files">>;

const UNKNOWN = "unknown";

function FileAccess({ path, index, effective }: Place & { effective: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const { value, field } = useField(`${path}.access.right`);
  const inherited = useText("access.right");
  const isUnknown = !!inherited && !effective;
  const choices = accessRightNames.map((right) => ({ value: right, label: t(`vocab.access.${right}`) }));
  return (
    <Field {...field} actions={useFixes(`${path}.access.right`)}>
      {(control) => (
        <Select
          {...control}
          value={isUnknown ? UNKNOWN : value}
          blank={t("more.files.follows", { context: inherited && "known", right: t(`vocab.access.${inherited}`) })}
          choices={isUnknown ? [...choices, { value: UNKNOWN, label: t("more.files.unknown") }] : choices}
          onChange={(right) => editor.apply(chooseFileAccess(index, right as AccessTerms["right"]))}
        />
      )}
    </Field>
  );
}

function Use({ path, index, use }: Place & { use: FileUse }) {
  const editor = useEditor();
  const { t } = useWords();
  const choices = fileUses.map((value) => ({ value, label: t(`more.files.uses.${value}`) }));
  return (
    <Field
      label={t("fields.files.use.label")}
      hint={use === "administrative" && t("more.files.administrative")}
      {...useAnchor(`${path}.use`)}
    >
      {(control) => (
        <Select
          {...control}
          value={use}
          choices={choices}
          onChange={(next) => editor.apply(chooseFileUse(index, next as FileUse))}
        />
      )}
    </Field>
  );
}

/** Why the page lacks the file's bytes, and the way to give them, or others. */
function Unavailable({ path, index, isReplaceable }: Place & { isReplaceable: boolean }) {
  const editor = useEditor();
  const { t } = useWords();
  const messages = useMessages(path);
  const context = useFindings(path)[0]?.values?.context;
  if (messages.length === 0 && !isReplaceable) return null;
  return (
    <div className="stack tight">
      <Messages messages={messages} />
      <FileButton
        look="link"
        icon="upload"
        onFiles={([file]) => file && editor.apply(replaceFile(index, attach(file)))}
      >
        {t("more.files.again", { context: messages.length > 0 ? context : "changed" })}
      </FileButton>
    </div>
  );
}

export function FileRow(place: Place) {
  const { path, index, label } = place;
  const { t, language } = useWords();
  const id = useId();
  const file = useEditorState(({ record }) => record.files[index]);
  const right = useEditorState(({ record }) => fileAccess(record.files[index] ?? {}, record).right);
  const use = useEditorState(({ record }) => fileUseAt(record.files, index));
  const storage = useStore(saving, ({ files }) => files[file?.id ?? ""]);
  const messages = useMessages(`${path}.name`);
  /** How far the item that holds this file has got. Its address is then the repository's, and not for typing. */
  const heldIn = useEditorState(
    ({ facts: { item } }) =>
      item?.before.files.some(({ url, origin }) => !origin && url === file?.url) && item.standing.stage,
  );
  const isFixed = useEditorState(({ facts }) => facts.item?.mayEdit === false);
  if (!file) return null;
  const isPublic = use !== "administrative";
  const kinds = objectTypes.map((value) => ({ value, label: t(`lists.objectTypes.${value}`) }));
  return (
    <fieldset className="stack tight whole" aria-labelledby={id} data-path={path}>
      <div className="file-head" data-right={right}>
        <Icon name={right || "file"} />
        <strong id={id}>{file.name || label}</strong>
        {file.size !== undefined && <span className="hint">{sizeInWords(file.size, language)}</span>}
        <span role="status" className={storage === "unsaved" ? "message warning" : "hint"}>
          {storage && t(`more.files.${storage}`)}
        </span>
      </div>
      <Messages messages={messages} />
      <Unavailable {...place} isReplaceable={!!heldIn && heldIn !== "archived" && !isFixed} />
      {!heldIn && (file.url !== undefined || !(file.id || file.name)) && (
        <TextField path={`${path}.url`} input={{ inputMode: "url", placeholder: "https://" }} />
      )}
      <div className="file-terms">
        <Use {...place} use={use} />
        {isPublic && <FileAccess {...place} effective={right} />}
      </div>
      {isPublic && file.access?.right && <EmbargoFields path={`${path}.access`} />}
      {isPublic && (
        <ForStaff paths={[`${path}.objectType`, `${path}.mediaType`]}>
          <Fold
            title={t("more.files.technical")}
            note={file.mediaType}
            paths={[`${path}.objectType`, `${path}.mediaType`]}
          >
            <div className="row-fields">
              <SelectField path={`${path}.objectType`} choices={kinds} blank={t("form.unspecified")} />
              <TextField path={`${path}.mediaType`} input={{ placeholder: "application/pdf", spellCheck: false }} />
            </div>
            <BestAccess />
          </Fold>
        </ForStaff>
      )}
    </fieldset>
  );
}
