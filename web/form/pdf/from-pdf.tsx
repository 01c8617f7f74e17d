import { use, useEffect, useRef, useState } from "react";
import { sectionOf } from "../../core/catalogue/profiles";
import { keyOf, proposalsFor, propose } from "../../core/formats/pdf/proposals";
import { isAdministrative, mainFileIndex } from "../../core/record/files";
import { fieldLabel, quoting } from "../../core/rules/wording";
import { Button } from "../../ui/button";
import { Message } from "../../ui/message";
import { onDemand } from "../../ui/on-demand";
import { useWords } from "../../ui/words";
import { ExtensionsContext, useEditor, useEditorState, useRecord } from "../../works/context";
import { pdfBytes } from "../../works/pdf/bytes";
import { differencesOf, mainReading } from "../../works/pdf/findings";
import { Beside, useColumn } from "./beside";
import { DifferenceList } from "./difference-list";
import { useFocusedSource, useMarks } from "./use-marks";
import { useReadings } from "./use-readings";
import "./pdf.css";

const PageView = onDemand("pdf-page", () => import("./page-view"));

/** What the work's PDF has given the form, and where the two differ. */
export function FromPdf() {
  const editor = useEditor();
  const { t } = useWords();
  const { Doi } = use(ExtensionsContext);
  const { sections, config } = editor.settings;
  const [record, facts] = [useRecord(), useEditorState((state) => state.facts)];
  const { query, attached } = useReadings();
  const [unseen, column] = [useMarks(), useColumn()];
  const [focused, setFocused] = useFocusedSource();
  const [wantsPage, setWantsPage] = useState<boolean>();
  const [earlier] = useState({});
  const status = useRef<HTMLDivElement>(null);
  // Findings were worked out before this part arrived.
  useEffect(() => editor.recheck(), [editor]);

  const file = record.files[mainFileIndex(record.files)];
  const reading = sections.includes("essentials") ? mainReading({ record, facts }) : undefined;
  const title = reading?.found.title?.[0];
  const start = title ?? reading?.found.abstracts?.[0];
  const differences = title ? differencesOf({ record, facts }) : [];
  const { proposals = [] } = facts;
  const gaps = (reading ? proposalsFor(record, reading, config.institution?.name) : []).filter(({ path }) =>
    sections.includes(sectionOf(path)),
  );
  const letters = record.files.filter((one) => attached[keyOf(one)]?.kind === "letter" && isAdministrative(one));
  const hasWork = unseen.length + differences.length > 0;
  // It opens by itself only where it pushes nothing aside, and then stays until it is closed.
  if (wantsPage === undefined && hasWork && column) setWantsPage(true);
  const hasPage = !!(file && start && pdfBytes(file));

  function settle() {
    const seen = [...proposals, ...differences.map(({ source }) => source)];
    editor.note({ proposals: seen.map((one) => ({ ...one, isSeen: true })) });
    setWantsPage(false);
    status.current?.focus();
  }

  function fillGaps() {
    editor.apply(propose(gaps));
    editor.note({ proposals: [...proposals.filter((one) => !gaps.some(({ path }) => path === one.path)), ...gaps] });
    setFocused(undefined);
    status.current?.focus();
  }

  const fields = [...new Set(unseen.map((path) => fieldLabel(t, path)))];
  return (
    <div className="stack tight from-pdf">
      <div className="stack tight" role="status" ref={status} tabIndex={-1}>
        {query.isFetching && <Message tone="note">{t("pdf.reading")}</Message>}
        {query.isError && (
          <Message tone="note">
            {t("pdf.unread")}{" "}
            <Button look="link" onClick={() => query.refetch()}>
              {t("ui.retry")}
            </Button>
          </Message>
        )}
        {letters.map(({ id, name }) => (
          <Message key={id} tone="note">
            {quoting(t, "pdf.letter", { name })}
          </Message>
        ))}
        {reading && !title && <Message tone="note">{t(`pdf.kinds.${reading.kind}`)}</Message>}
        {title && !hasWork && <Message tone="success">{t(proposals.length > 0 ? "pdf.seen" : "pdf.agrees")}</Message>}
        {fields.length > 0 && (
          <Message tone="success">
            {t("pdf.proposed", { count: fields.length })}
            <span className="visually-hidden"> {fields.join(", ")}.</span>
          </Message>
        )}
        {differences.length > 0 && <Message tone="warning">{t("pdf.differs", { count: differences.length })}</Message>}
      </div>
      {differences.length > 0 && <DifferenceList differences={differences} />}
      {reading?.found.pages && (
        <div className="cluster">
          {hasWork && (
            <Button look="chip" onClick={settle}>
              {t("pdf.settle")}
            </Button>
          )}
          {gaps.length > 0 && (
            <Button look="chip" onClick={fillGaps}>
              {t("pdf.fill", { count: new Set(gaps.map(({ path }) => path)).size })}
            </Button>
          )}
          {hasPage && (
            <Button look="link" onClick={() => setWantsPage(!wantsPage)}>
              {t(wantsPage ? "pdf.hide" : "pdf.show")}
            </Button>
          )}
        </div>
      )}
      {Doi && reading?.doi && attached[keyOf(file)] && (
        <div aria-live="polite">
          <Doi key={keyOf(file)} text={reading.doi} earlier={earlier} />
        </div>
      )}
      {hasPage && wantsPage && (
        <Beside>
          <PageView
            key={keyOf(file)}
            file={file}
            source={focused ?? start}
            onClose={() => {
              setWantsPage(false);
              status.current?.focus({ preventScroll: true });
            }}
          />
        </Beside>
      )}
    </div>
  );
}
