import { useId, useState } from "react";
import { accessWarnings } from "../core/dspace/rest/outcome";
import { activeEmbargo } from "../core/record/access";
import { isDay } from "../core/record/dates";
import { fileLabel, isAdministrative, isAttached } from "../core/record/files";
import { fingerprint } from "../core/record/values";
import type { Translate } from "../core/rules/finding";
import { fieldLabel, findingMessage, quoting } from "../core/rules/wording";
import { IconButton } from "../ui/button";
import { Icon } from "../ui/icon";
import { Message, type Tone } from "../ui/message";
import { useStore } from "../ui/store";
import { useWords } from "../ui/words";
import { useEditorState } from "../works/context";
import { saving } from "../works/save";
import { type Standing, workTitle } from "../works/standing";
import type { Work } from "../works/work";
import { downloadJson } from "./item-row";

const TONES: Record<Standing["state"], Tone> = {
  incomplete: "note",
  ready: "success",
  failed: "error",
  packed: "success",
  deposited: "success",
};

function stateInWords(t: Translate, { facts: { deposit, item } }: Work, { state, errors }: Standing) {
  if (state === "incomplete")
    return t("queue.lacks", { fields: [...new Set(errors.map(({ path }) => fieldLabel(t, path)))].join(", ") });
  if (deposit ? !deposit.archived : item?.standing.stage === "workflow") return t("queue.inReview");
  return deposit?.handle ? t("drafts.deposited_handle", { handle: deposit.handle }) : t(`queue.state.${state}`);
}

/** What somebody should know of a work before it goes, or once it has. */
function cautions(t: Translate, { record, facts }: Work, { state, risks }: Standing, twin?: Work) {
  const sent = facts.deposit?.record?.fingerprint ?? (facts.item ? fingerprint(facts.item.before) : facts.packed);
  return [
    state === "failed" &&
      (facts.failure ? quoting(t, facts.failure.key, facts.failure.values) : t("queue.interrupted")),
    ...(facts.deposit ? accessWarnings(t, facts.deposit) : risks.map((risk) => findingMessage(t, risk))),
    sent !== undefined && sent !== fingerprint(record) && t("queue.changedSince", { context: facts.item && "item" }),
    twin && state !== "deposited" && quoting(t, "queue.alike", { title: workTitle(t, twin) }),
  ].filter((text) => text !== false && text !== undefined);
}

export interface RowActions {
  onOpen: (work: Work) => void;
  onCopy: (work: Work) => void;
  onRemove: (work: Work) => void;
}

interface Props extends RowActions {
  work: Work;
  standing: Standing;
  /** A work that it looks like. */
  twin?: Work;
  /** Absent where there is nothing to choose among. */
  isSelected?: boolean;
  onSelect: (isRange: boolean) => void;
  /** Only one row's controls are Tab's to visit: the arrows reach the others. */
  isStop: boolean;
  onFocus: () => void;
}

export function WorkRow({ work, standing, twin, isSelected, isStop, ...on }: Props) {
  const { t } = useWords();
  const id = useId();
  const { record, facts } = work;
  const { right } = record.access;
  const { end } = activeEmbargo(record.access);
  const [title, tabIndex] = [workTitle(t, work), isStop ? 0 : -1];
  const isCurrent = useEditorState((state) => state.work.id === work.id);
  const isUnsaved = useStore(saving, ({ files }) => record.files.some(({ id = "" }) => files[id] === "unsaved"));
  const [isDownloaded, setDownloaded] = useState(false);
  const details = [
    facts.source?.kind === "copy" && t("drafts.copy"),
    isCurrent && t("drafts.current"),
    record.creators[0]?.value,
    ...record.files.map((file) =>
      isAdministrative(file) ? quoting(t, "queue.apart", { name: fileLabel(file) }) : fileLabel(file),
    ),
    record.thesis.discipline.value,
  ];
  const notes = [
    ...cautions(t, work, standing, twin),
    ...(isUnsaved ? [t("more.files.unsaved")] : []),
    ...(isDownloaded && record.files.some(isAttached) ? [t("drafts.withoutFiles")] : []),
  ];
  const action = (icon: "copy" | "download" | "trash", key: string, onClick: () => void) => (
    <IconButton icon={icon} tabIndex={tabIndex} label={quoting(t, `drafts.${key}`, { title })} onClick={onClick} />
  );
  return (
    <li className="work" data-state={standing.state} aria-current={isCurrent || undefined} onFocus={on.onFocus}>
      {isSelected !== undefined && (
        <label className="work-check">
          <input
            type="checkbox"
            tabIndex={tabIndex}
            aria-label={quoting(t, "queue.select", { title })}
            checked={isSelected}
            onChange={({ nativeEvent }) => on.onSelect((nativeEvent as MouseEvent).shiftKey)}
          />
        </label>
      )}
      <button
        type="button"
        className="choice"
        tabIndex={tabIndex}
        aria-describedby={id}
        onClick={() => on.onOpen(work)}
      >
        <span className="label">{title}</span>
        <span className="hint">{details.filter((detail) => detail && detail !== title).join(" · ")}</span>
      </button>
      <div className="work-standing" id={id}>
        <div className="message" data-right={right}>
          {right && <Icon name={right} />}
          {right === "embargoed" && isDay(end) ? t("queue.until", { end }) : right && t(`vocab.access.${right}`)}
        </div>
        <Message tone={facts.deposit?.exposed.length ? "error" : TONES[standing.state]}>
          {stateInWords(t, work, standing)}
          {standing.state === "ready" && standing.isUnseen && <div className="hint">{t("queue.unseen")}</div>}
        </Message>
      </div>
      <div className="work-actions">
        {action("copy", "duplicate", () => on.onCopy(work))}
        {action("download", "download", () => {
          downloadJson(title, record);
          setDownloaded(true);
        })}
        {action("trash", "remove", () => on.onRemove(work))}
      </div>
      <div className="work-notes" role={isDownloaded ? "status" : undefined}>
        {[...new Set(notes)].map((text) => (
          <Message key={text} tone="warning">
            {text}
          </Message>
        ))}
      </div>
    </li>
  );
}
