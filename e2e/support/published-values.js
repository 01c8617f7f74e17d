// Compares what a repository publishes with Radica's preview, value by value.
import { SaxesParser } from "saxes";

/** Each innermost element as one line: its path from the root, with the attributes on the way, and its text. */
export function valuesIn(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const [path, values] = [[], []];
  let text;
  parser.on("opentag", ({ name, attributes }) => {
    const own = Object.values(attributes).filter(({ name }) => !name.startsWith("xmlns"));
    path.push(
      name +
        own
          .map(({ name, value }) => `[${name}=${value}]`)
          .sort()
          .join(""),
    );
    text = "";
  });
  parser.on("text", (piece) => {
    if (text !== undefined) text += piece;
  });
  parser.on("closetag", () => {
    if (text !== undefined && path.length > 1) values.push(`${path.slice(1).join("/")}: ${text}`);
    text = undefined;
    path.pop();
  });
  parser.write(xml).close();
  return values;
}

function without(values, others) {
  const rest = [...others];
  return values.filter((value) => !rest.includes(value) || !rest.splice(rest.indexOf(value), 1));
}

/** The preview's values that are not published, and the published ones that the preview lacks. */
export function differences(preview, published) {
  const [wanted, found] = [valuesIn(preview), valuesIn(published)];
  return { missing: without(wanted, found), invented: without(found, wanted) };
}

export const NO_DIFFERENCES = { missing: [], invented: [] };
