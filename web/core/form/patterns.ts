// A configuration's patterns run on RE2, whose time is linear in the text. JavaScript's own engine can be made to hang.
import { RE2JS } from "re2js";
import { remembering } from "../record/text";

const [LARGEST_PROGRAM, LONGEST_VALUE] = [1000, 5000];

const FLAGS: Record<string, number> = { i: RE2JS.CASE_INSENSITIVE, m: RE2JS.MULTILINE, s: RE2JS.DOTALL };

/** As DSpace takes them: bare, or as `/pattern/flags`. */
const compile = remembering((pattern) => {
  const [, body = pattern, flags = ""] = /^\/(.+)\/([a-z]*)$/s.exec(pattern) ?? [];
  try {
    const compiled = RE2JS.compile(
      body,
      [...flags].reduce((all, flag) => all | (FLAGS[flag] ?? 0), 0),
    );
    return compiled.programSize() <= LARGEST_PROGRAM ? compiled : undefined;
  } catch {
    return undefined;
  }
});

export const isPattern = (pattern: string) => !!compile(pattern);

/** What cannot be judged here is left to DSpace. */
export const fits = (pattern: string, value: string) =>
  value.length > LONGEST_VALUE || (compile(pattern)?.matches(value) ?? true);
