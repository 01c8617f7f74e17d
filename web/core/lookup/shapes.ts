// The services leave out, or send as null, whatever a record lacks.
import * as z from "zod/mini";
import { plainText } from "./plain-text";

/** An identifier or a code, as it is. */
export const code = z.pipe(
  z.optional(z.unknown()),
  // A text may come in parts, and a value of any other shape costs that value alone.
  z.transform((value) =>
    [value]
      .flat()
      .filter((part) => typeof part === "string" || typeof part === "number")
      .join(" ")
      .trim(),
  ),
);

/** Paragraphs, without their markup. */
export const prose = z.pipe(code, z.transform(plainText));

/** A line of words, without their markup. */
export const line = z.pipe(
  prose,
  z.transform((text) => text.replace(/\s+/g, " ")),
);

export const list = <T>(item: z.ZodMiniType<T>) =>
  z.pipe(
    z.optional(z.unknown()),
    z.transform((items) =>
      (Array.isArray(items) ? items : []).flatMap((one) =>
        [item.safeParse(one).data].filter((data) => data !== undefined),
      ),
    ),
  );
