import { type MouseEvent, memo, useEffect, useRef, useState } from "react";
import type { Line } from "../core/formats/output";
import { isWithin } from "../core/record/paths";
import { useEditor, useEditorState } from "../works/context";
import { focusField, shownPath } from "../works/focus";
import { highlight } from "./highlight";

type Syntax = "xml" | "json";

/** A key press redraws only the block that it changed, and a block is coloured only once it has been near the view. */
const BLOCK_LINES = 50;

const CodeLine = memo(function CodeLine({
  text,
  path,
  note,
  syntax,
  isLit,
}: Line & { syntax: Syntax; isLit: boolean }) {
  return (
    <span
      className={isLit ? "line lit" : "line"}
      data-source={path}
      data-note={note}
      style={{ "--indent": `${text.search(/\S/) + 2}ch` } as object}
    >
      {highlight(text, syntax)}
      {"\n"}
    </span>
  );
});

interface BlockProps {
  lines: Line[];
  syntax: Syntax;
  isFirst: boolean;
  /** The focused field's path, where this block has lines of it. */
  active?: string;
}

/** A field lights its entry's lines, and a part of an entry, such as a title's language, lights the entry's. */
const isLit = ({ path }: Line, active?: string) =>
  !!active &&
  !!path &&
  (isWithin(path, active) || path === active.replace(/\.(?:lang|type|role|nameType|relation|ror)$/, ""));

const Block = memo(
  function Block({ lines, syntax, isFirst, active }: BlockProps) {
    const ref = useRef<HTMLSpanElement>(null);
    const [wasSeen, setSeen] = useState(isFirst);
    useEffect(() => {
      if (wasSeen || !ref.current) return;
      const observer = new IntersectionObserver(
        (entries) => entries.some((entry) => entry.isIntersecting) && setSeen(true),
      );
      observer.observe(ref.current);
      return () => observer.disconnect();
    }, [wasSeen]);
    return (
      <span ref={ref} className={wasSeen || active ? "block" : "block unseen"}>
        {wasSeen || active
          ? lines.map((line, index) => <CodeLine key={index} {...line} syntax={syntax} isLit={isLit(line, active)} />)
          : lines.map((line) => `${line.text}\n`).join("")}
      </span>
    );
  },
  (old, next) =>
    old.active === next.active &&
    old.lines.length === next.lines.length &&
    old.lines.every((line, index) => line.text === next.lines[index]?.text && line.path === next.lines[index]?.path),
);

export function Code({ lines, syntax, label }: { lines: Line[]; syntax: Syntax; label: string }) {
  const editor = useEditor();
  const ref = useRef<HTMLDivElement>(null);
  const active = useEditorState((state) => state.active);
  const firstLit = lines.findIndex((line) => isLit(line, active));

  // Scrolls the preview alone: scrollIntoView would move the page too.
  useEffect(() => {
    const [panel, line] = [ref.current, firstLit >= 0 && ref.current?.querySelector<HTMLElement>(".lit")];
    if (!panel || !line) return;
    const top = line.getBoundingClientRect().top - panel.getBoundingClientRect().top;
    if (top < 0 || top > panel.clientHeight - 60) panel.scrollTop += top - panel.clientHeight / 3;
  }, [firstLit]);

  function follow({ target }: MouseEvent) {
    const path = (target as HTMLElement).closest<HTMLElement>("[data-source]")?.dataset.source;
    // Dragging over the text selects it and goes nowhere.
    if (path && getSelection()?.isCollapsed) focusField(editor, shownPath(path));
  }

  const starts = Array.from({ length: Math.ceil(lines.length / BLOCK_LINES) }, (_, block) => block * BLOCK_LINES);
  const lastLit = firstLit < 0 ? -1 : firstLit + 4 * BLOCK_LINES;
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: a shortcut for the pointer; the keyboard reaches every field in the form
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a panel that scrolls must take the focus
    <div ref={ref} className="code" role="tabpanel" aria-label={label} tabIndex={0} onClick={follow}>
      <pre translate="no">
        {starts.map((start) => {
          const block = lines.slice(start, start + BLOCK_LINES);
          const hasLit = start <= lastLit && block.some((line) => isLit(line, active));
          return (
            <Block
              key={start}
              lines={block}
              syntax={syntax}
              isFirst={start === 0}
              active={hasLit ? active : undefined}
            />
          );
        })}
      </pre>
    </div>
  );
}
