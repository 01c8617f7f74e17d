import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Config } from "../core/config/config";
import { parseList } from "../core/form/parse";
import { fileProblem } from "./files";

export function readText(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (cause) {
    throw fileProblem(cause, path);
  }
}

/** The configuration with the lists that its form keeps in files beside it. */
export function withLists(config: Config, configPath: string): Config {
  if (!config.form?.lists) return config;
  const lists = Object.entries(config.form.lists).map(([name, list]) => {
    const path = typeof list === "string" && join(dirname(configPath), list);
    return [name, path ? parseList(readText(path), path) : list];
  });
  return { ...config, form: { ...config.form, lists: Object.fromEntries(lists) } };
}
