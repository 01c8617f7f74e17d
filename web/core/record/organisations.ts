import { simplify } from "./text";

const BODY =
  /\b(?:universi(?:dade?|ty|tat)|facul(?:tad|dade|ty)|institu(?:to|te|tion|cion|icao)|ministerio|ministry|depart[a]?mento?|secretaria|vicerrectoria|fund(?:acion|acao)|foundation|corpora(?:cion|tion)|as+ocia(?:cion|cao|tion)|socie(?:dade?|ty)|organi[sz]a(?:cion|cao|tion)|com+is+(?:ion|ao)|comite|committee|consejo|conselho|council|agencia|agency|laborator(?:io|y)|observatorio|biblioteca|library|museo|museum|alcaldia|gobernacion|gobierno|semillero|consortium|(?:grupo|centro|escuela|escola|banco|red|programa|oficina|direccion|hospital|colegio) (?:d[eoa]l?|nacional|para)|(?:research|working) group|school of|cent(?:re|er) for)\b/;

/** Whether a name is a body's. In "Museo, Ana" the word is a surname. */
export const namesOrganisation = (name: string) =>
  name.length > 12 && !/^\S+(?: \S+)?, \S+(?: \S+)?$/.test(name) && BODY.test(simplify(name));
