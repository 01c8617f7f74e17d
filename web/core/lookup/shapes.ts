// The services leave out, or send as null, whatever a record lacks.
import * as z from "zod/mini";
import { plainText } from "./plain-text";

/** An identifier or a code, as it is. */
export const code = z.pipe(
  z.nullish(z.union([z.string(), z.number()])),
  z.transform((value) => String(value ?? "").trim()),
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
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  );
