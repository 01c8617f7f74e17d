import type { ReadEvent, ReadOptions } from "../../interpret/reading";
import { Problem } from "../../rules/problem";
import { createXmlParser } from "../../syntax/xml-parse";
import { createSkipper } from "../../syntax/xml-skip";
import { readersOf } from "../readers";
import { createCollector, listedDepth } from "./collect";

const PIECE = 1 << 16;

/** The text in pieces small enough for the limits to act at once, none ending in the middle of an entity. */
async function* pieces(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let held = "";
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      const text = held + chunk.slice(at, at + PIECE);
      held = /&[#\w]*$/.exec(text.slice(-33))?.[0] ?? "";
      yield text.slice(0, text.length - held.length);
    }
  }
  yield held;
}

/** A broken record in a list is reported, and reading goes on at the next. Any other fault is thrown. */
export async function* readXml(chunks: AsyncIterable<string>, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const dialects = (await readersOf("xml")).map(({ format, reader }) => ({ format, ...reader }));
  const { onElement, take, fail, finish } = createCollector(dialects, options);
  let parser = createXmlParser(onElement);
  let broken: { cause: Problem; event: ReadEvent; skip: ReturnType<typeof createSkipper> } | undefined;
  let isAlone = true;

  for await (let text of pieces(chunks)) {
    while (text) {
      if (broken) {
        const next = broken.skip(text);
        if (!next) break;
        if (next.isLast && isAlone) throw broken.cause;
        yield broken.event;
        [broken, isAlone, text] = [undefined, false, next.rest];
        parser = createXmlParser(onElement, next.from);
      }
      let cause: unknown;
      try {
        parser.write(text);
      } catch (thrown) {
        cause = thrown;
      }
      // The records before a fault are still good.
      for (const event of take(parser.open)) {
        isAlone = false;
        yield event;
      }
      if (!cause) break;
      const stop = parser.stop();
      const depth = listedDepth(stop.open, dialects);
      if (!depth || !(cause instanceof Problem)) throw cause;
      broken = { cause, event: fail(stop.open, depth, cause), skip: createSkipper(stop, depth) };
      // The character at fault may be the "<" of the next record.
      text = text.slice(text[stop.read - 1] === "<" ? stop.read - 1 : stop.read);
    }
  }
  if (broken) throw broken.cause;
  yield* finish(parser.close());
}
