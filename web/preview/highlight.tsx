import type { ReactNode } from "react";

// Output is escaped, so a `<` or a `"` in a line is always syntax.
const XML_TAG = /(<[^>]*>)/;
const XML_ATTRIBUTE = /([\w:.-]+=)("[^"]*")/;
const JSON_STRING = /("(?:[^"\\]|\\.)*":)|("(?:[^"\\]|\\.)*")/;

/** Splits by a pattern of two groups, and wraps what each group matched. */
function colour(text: string, pattern: RegExp, classes: [string, string]): ReactNode[] {
  return text.split(pattern).map((part, index) =>
    index % 3 === 0 || !part ? (
      part
    ) : (
      <span key={index} className={classes[(index % 3) - 1]}>
        {part}
      </span>
    ),
  );
}

export function highlight(text: string, syntax: "xml" | "json"): ReactNode[] {
  if (syntax === "json") return colour(text, JSON_STRING, ["tag", "text"]);
  return text.split(XML_TAG).map((part, index) =>
    !part.trim() ? (
      part
    ) : (
      <span key={index} className={index % 2 ? "tag" : "text"}>
        {index % 2 ? colour(part, XML_ATTRIBUTE, ["attribute", "value"]) : part}
      </span>
    ),
  );
}
