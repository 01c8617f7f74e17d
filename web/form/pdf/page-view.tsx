import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import type { Passage } from "../../core/formats/pdf/passage";
import { keyOf } from "../../core/formats/pdf/proposals";
import type { RecordFile } from "../../core/record/record";
import { IconButton } from "../../ui/button";
import { Pending } from "../../ui/on-demand";
import { useWords } from "../../ui/words";
import { pdfBytes } from "../../works/pdf/bytes";
import { withPdf } from "../../works/pdf/engine";

/** Of a page's longer side: sharp in half a wide screen. */
const PIXELS = 1800;

async function drawPage(file: RecordFile, number: number) {
  return withPdf((await pdfBytes(file)?.()) ?? new Blob(), async (opening) => {
    const pdf = await opening;
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: PIXELS / Math.max(width, height) });
    const canvas = Object.assign(document.createElement("canvas"), { width: viewport.width, height: viewport.height });
    await page.render({ canvas, viewport }).promise;
    return { canvas, number, count: pdf.numPages };
  });
}

interface Props {
  file: RecordFile;
  /** Its page is shown, with its lines lit. */
  source: Passage;
  onClose: () => void;
}

/** One page of the PDF, as a picture. */
export default function PageView({ file, source, onClose }: Props) {
  const { t } = useWords();
  const [turned, setTurned] = useState<{ from: Passage; to: number }>();
  const number = turned?.from === source ? turned.to : source.page;
  const query = useQuery({
    queryKey: ["pdf-page", keyOf(file), number],
    queryFn: () => drawPage(file, number),
    placeholderData: keepPreviousData,
    gcTime: 30_000,
  });
  const { canvas, count = number, number: drawn } = query.data ?? {};
  const box = drawn === source.page ? source.box : undefined;
  const [left = 0, top = 0, right = 0, bottom = 0] = box ?? [];
  const [frame, sheet] = [useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  useEffect(() => {
    if (!canvas || !sheet.current) return;
    sheet.current.replaceChildren(canvas);
    const { clientHeight = 0 } = frame.current ?? {};
    const [from, to] = [top * canvas.clientHeight, bottom * canvas.clientHeight];
    frame.current?.scrollTo({ top: Math.min(from - 16, (from + to - clientHeight) / 2) });
  }, [canvas, top, bottom, frame, sheet]);

  const turn = (by: number) => setTurned({ from: source, to: Math.min(Math.max(number + by, 1), count) });
  const place = t("pdf.page", { number, total: count });
  const share = (part: number) => `${part * 100}%`;
  return (
    <section className="pdf-page" aria-label={t("pdf.viewer")}>
      <div className="pdf-page-bar">
        <b>{file.name}</b>
        <IconButton look="quiet" icon="left" label={t("pdf.previous")} onClick={() => turn(-1)} />
        <span className="hint">{query.data && place}</span>
        <IconButton look="quiet" icon="right" label={t("pdf.next")} onClick={() => turn(1)} />
        <IconButton look="quiet" icon="close" label={t("ui.close")} onClick={onClose} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <figure className="pdf-page-frame" ref={frame} tabIndex={0} aria-label={place}>
        {!query.data && <Pending query={query} />}
        <div className="pdf-sheet" aria-busy={query.isPlaceholderData}>
          <div ref={sheet} />
          {box && <mark style={{ inset: [top, 1 - right, 1 - bottom, left].map(share).join(" ") }} />}
        </div>
      </figure>
    </section>
  );
}
