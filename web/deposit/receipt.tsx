import { type ReactNode, useEffect, useRef, useState } from "react";
import { accessWarnings, type Outcome } from "../core/dspace/rest/outcome";
import { activeEmbargo } from "../core/record/access";
import { fullTitle } from "../core/record/citation";
import { fileAccess, fileLabel, isAdministrative } from "../core/record/files";
import type { AccessTerms, MetadataRecord } from "../core/record/record";
import { clean, isFilled } from "../core/record/text";
import type { Translate } from "../core/rules/finding";
import { Button } from "../ui/button";
import { download } from "../ui/download";
import { Message } from "../ui/message";
import { sizeInWords } from "../ui/size";
import { useWords } from "../ui/words";
import sheet from "./receipt.css?inline";
import "./receipt.css";

/** What went in, held apart from the work, which is erased. */
export interface Delivery {
  record: MetadataRecord;
  outcome: Outcome & { site?: string };
  repository?: string;
  collection?: string | null;
  account?: string;
}

function accessInWords(t: Translate, terms: AccessTerms) {
  const end = terms.right === "embargoed" ? activeEmbargo(terms).end : "";
  return end ? t("receipt.until", { end }) : t(`vocab.access.${terms.right}`);
}

/** As DSpace confirmed them, each with what was asked for it. */
function Files({ record, outcome: { files = [] } }: Delivery) {
  const { t, language } = useWords();
  if (files.length === 0) return t("receipt.noFiles");
  return files.map(({ key, uuid, name, checksum }) => {
    const file = record.files.find((own) => key.startsWith(`${own.id}/`) || own.url?.includes(uuid));
    const about = file && [
      isAdministrative(file) ? t("receipt.administrative") : accessInWords(t, fileAccess(file, record)),
      file.size !== undefined && sizeInWords(file.size, language),
    ];
    return (
      <p key={uuid} className="receipt-file">
        <b>{file ? fileLabel(file) : name}</b>
        <span>{about?.filter(Boolean).join(" · ")}</span>
        <code>{checksum}</code>
      </p>
    );
  });
}

function useRows(delivery: Delivery): Record<string, ReactNode> {
  const { t, language } = useWords();
  const { record, outcome, repository, collection, account } = delivery;
  const when = { year: "numeric", month: "long", day: "numeric", hour: "numeric", minute: "2-digit" } as const;
  return {
    number: <code>{outcome.item}</code>,
    date:
      outcome.at &&
      new Date(outcome.at).toLocaleString(language === "en" ? "en-GB" : language, { ...when, timeZoneName: "short" }),
    address: outcome.handle && outcome.site && `${outcome.site}/handle/${outcome.handle}`,
    repository: [repository, collection].filter(Boolean).join(" · "),
    account,
    work: fullTitle(record),
    authors: record.creators
      .filter(isFilled)
      .map(({ value }) => clean(value))
      .join("; "),
    access: accessInWords(t, record.access),
    note: clean(record.access.note.value),
    license:
      [clean(record.license.name), clean(record.license.url)].filter(Boolean).join("\n") || t("receipt.noLicense"),
    files: <Files {...delivery} />,
  };
}

/** Ends the author's view. Its children say what has become of the work's traces. */
export function Receipt({ children, onFinish, ...delivery }: Delivery & { children: ReactNode; onFinish: () => void }) {
  const { t, language } = useWords();
  const [paper, heading] = [useRef<HTMLElement>(null), useRef<HTMLHeadingElement>(null)];
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "center" });
  }, [heading]);
  const [isKept, setKept] = useState(false);
  // It is the only copy, and Back would lose it. A frame's question would hold up its host.
  useEffect(() => {
    if (isKept || window !== top) return;
    const listening = new AbortController();
    addEventListener("beforeunload", (event) => event.preventDefault(), listening);
    addEventListener("afterprint", () => setKept(true), listening);
    return () => listening.abort();
  }, [isKept]);
  const { outcome } = delivery;
  const rows = Object.entries(useRows(delivery)).filter(([, value]) => value);

  function save() {
    const copy = paper.current?.cloneNode(true) as HTMLElement;
    copy.querySelector(".receipt-next")?.remove();
    const head = `<!doctype html><html lang="${language}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">`;
    const html = `${head}<title>${heading.current?.innerHTML}</title><style>${sheet}</style>${copy.outerHTML}`;
    download(`${t("receipt.file")}-${outcome.item.slice(0, 8)}.html`, html, "text/html");
    setKept(true);
  }
  return (
    <article ref={paper} className="receipt">
      <h2 ref={heading} tabIndex={-1}>
        {t("receipt.title")}
      </h2>
      <p>{t(`receipt.${outcome.hidden ? "hidden" : outcome.archived ? "archived" : "review"}`)}</p>
      {accessWarnings(t, outcome).map((text) => (
        <p key={text} className="receipt-warning" role="alert">
          {text}
        </p>
      ))}
      <div className="stack receipt-next">
        <div className="cluster">
          <Button look="primary" onClick={() => print()}>
            {t("receipt.print")}
          </Button>
          <Button icon="download" onClick={save}>
            {t("receipt.save")}
          </Button>
          <Button look="quiet" onClick={onFinish}>
            {t("receipt.finish")}
          </Button>
        </div>
        {children}
        <Message tone="warning" boxed>
          <p>{t("receipt.signOut")}</p>
          {outcome.site && (
            <a href={`${outcome.site}/logout`} target="_blank" rel="noreferrer">
              {t("receipt.signOutLink")}
            </a>
          )}
        </Message>
      </div>
      <dl>
        {rows.map(([name, value]) => (
          <div key={name}>
            <dt>{t(`receipt.rows.${name}`)}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </article>
  );
}
