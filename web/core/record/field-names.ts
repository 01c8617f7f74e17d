import { remembering } from "./text";

/** `schema.element` or `schema.element.qualifier`, as DSpace's registry takes them. */
export const isFieldName = remembering((name) => /^[A-Za-z][\w-]*(?:\.[\p{L}\p{N}_-]+){1,2}$/u.test(name));
