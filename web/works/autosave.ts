import { get } from "idb-keyval";
import { textsOf } from "../core/record/values";
import { notify } from "../ui/notices";
import { loadPart } from "../ui/on-demand";
import { t } from "../ui/words";
import { attachments } from "./attachments";
import { catchUp } from "./catch-up";
import type { Editor } from "./editor";
import { park, saveParked, unpark } from "./parked";
import { save, saveFiles, saving } from "./save";
import { database, erasures, ITEM, markCurrent, type Stored } from "./storage";
import type { Work } from "./work";

/** A work stays here until what it holds is safely written. */
export const unsaved = new Set<Work>();

/** A pause between saves, which are otherwise immediate: a large record takes a moment to store. */
const REST_MS = 200;
const RETRY_MS = 2000;
const FILE_RETRY_MS = 20_000;

const isStored = ({ stored, record, facts }: Work) => stored?.record === record && stored.facts === facts;

/** A form that has only been looked at leaves no draft. */
const isWorthKeeping = ({ revision, facts, record, first }: Work) =>
  !!(revision || facts.source || facts.attempt) || (record !== first && `${textsOf(record)}` !== `${textsOf(first)}`);

const loadStoredItems = () => loadPart(() => import("./stored-items"));

/** Leaves nothing of any work in this tab's memory. */
export function forgetAll(editor: Editor) {
  unsaved.clear();
  attachments.clear();
  saving.update({ isFailing: false, files: {} });
  editor.restart();
}

/** Keeps the editor's works in this browser. Returns the function that stops it. */
export function autosave(editor: Editor): () => void {
  const { store, settings } = editor;
  let [isBusy, current, hasAsked] = [false, "", false];

  function publishCurrent() {
    const { work } = store.get();
    const id = work.revision || unsaved.has(work) ? work.id : "";
    if (id !== current) markCurrent(id, settings.profile);
    current = id;
  }

  async function write(work: Work) {
    const [before, contents] = [work.stored, { record: work.record, facts: work.facts }];
    await save(work, contents, settings.profile);
    work.stored = contents;
    if (isStored(work)) unsaved.delete(work);
    // Otherwise a browser may delete the drafts when space is short, and Safari after a week.
    if (!hasAsked) navigator.storage?.persist?.().catch(() => {});
    hasAsked = true;
    if (before?.record.files.some(({ id }) => id && !contents.record.files.some((file) => file.id === id)))
      await loadStoredItems()
        .then(({ freeFiles }) => freeFiles())
        .catch(() => {});
  }

  async function flush() {
    if (isBusy) return;
    isBusy = true;
    for (let [work] = unsaved; work; [work] = unsaved) {
      const isFailing = await write(work).then(
        () => false,
        () => true,
      );
      if (isFailing && !saving.get().isFailing) notify("autosave.failing");
      saving.update({ isFailing });
      // To the back, so that one which does not fit holds up no other.
      if (unsaved.delete(work)) unsaved.add(work);
      publishCurrent();
      const rest = isFailing ? RETRY_MS : work.record.creators.length > 50 ? REST_MS : 0;
      if (rest) await new Promise((resolve) => setTimeout(resolve, rest));
    }
    isBusy = false;
  }

  const hasUnsavedFile = ({ record }: Work, ...states: string[]) =>
    record.files.some(({ id = "" }) => states.includes(saving.get().files[id] ?? ""));

  editor.keeper = {
    changed(work) {
      if (work.isLent) return;
      if (!isStored(work) && (unsaved.has(work) || isWorthKeeping(work))) unsaved.add(work);
      publishCurrent();
      setTimeout(flush);
    },
    releases: (work) =>
      !((saving.get().isFailing && unsaved.has(work)) || hasUnsavedFile(work, "unsaved")) ||
      confirm(t("autosave.leave")),
    async refresh() {
      const { work } = store.get();
      if (!work.revision) return;
      await saveParked().catch(() => {});
      const raw = await get<Stored>(ITEM + work.id, database).catch(() => undefined);
      const isNewer = raw && ![work.revision, work.attempted].includes(raw.revision);
      const lacksBytes = work.record.files.some(({ id }) => id && !attachments.has(id));
      if (isNewer || lacksBytes)
        await (await loadStoredItems()).takeUp(editor, work, isNewer ? raw : undefined, () => !unsaved.has(work));
    },
  };

  const listening = new AbortController();
  const retrying = setInterval(
    () => hasUnsavedFile(store.get().work, "unsaved") && saveFiles(store.get().record, true).catch(() => {}),
    FILE_RETRY_MS,
  );
  addEventListener("pagehide", () => unsaved.size > 0 && park([...unsaved], settings.profile), listening);
  addEventListener("pageshow", unpark, listening);
  addEventListener("focus", () => catchUp(editor), listening);
  document.addEventListener("visibilitychange", () => document.hidden || catchUp(editor), listening);
  erasures.addEventListener("message", () => forgetAll(editor), listening);
  // Asks before leaving only where work would be lost.
  const isAtRisk = () =>
    (saving.get().isFailing && unsaved.size > 0) ||
    Object.values(saving.get().files).includes("saving") ||
    hasUnsavedFile(store.get().work, "unsaved");
  addEventListener("beforeunload", (event) => isAtRisk() && event.preventDefault(), listening);
  return () => {
    editor.keeper = undefined;
    clearInterval(retrying);
    listening.abort();
  };
}
