import type { DocumentFormat } from "./descriptor";
import { type Output, outputText } from "./output";
import { XML_DECLARATION } from "./xml/build";

const body = ({ lines }: Output) => outputText({ lines: lines.slice(1) } as Output);

const inElement = (tag: string) => ({
  open: `${XML_DECLARATION}\n<${tag}>\n`,
  item: body,
  close: `</${tag.split(" ")[0]}>\n`,
});

const AS_LINES = {
  open: "",
  item: (output: Output) => `${JSON.stringify(JSON.parse(outputText(output)))}\n`,
  close: "",
};

/** One record as a document; several inside the format's own element, in `<records>`, or as JSON Lines. */
export async function* bundle(
  outputs: AsyncIterable<Output> | Iterable<Output>,
  { syntax, several = "records" }: Pick<DocumentFormat, "syntax" | "several">,
): AsyncGenerator<string> {
  const { open, item, close } = syntax === "xml" ? inElement(several) : AS_LINES;
  let first: Output | undefined;
  let count = 0;
  for await (const output of outputs) {
    if (count === 1 && first) yield open + item(first);
    if (count++ === 0) first = output;
    else yield item(output);
  }
  if (first) yield count === 1 ? outputText(first) : close;
}
