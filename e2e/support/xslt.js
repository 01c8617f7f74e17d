// Runs a stylesheet under two processors that share no code. DSpace's is Saxon-HE 9.9, as is Debian's.
import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "./command.js";
import { TODAY } from "./core.js";

const SAXON = process.env.SAXON_JAR ?? "/usr/share/java/Saxon-HE.jar";

/** A run is over before Java's second compiler or its concurrent collector would pay. */
const SHORT_RUN = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn128m"];

const has = (program) => !spawnSync(program, ["-version"]).error;

const PROCESSORS = {
  xsltproc: {
    isMissing: !has("xsltproc"),
    async run(run, names, today) {
      const { stdout } = await run("xsltproc", [...(today ? ["--param", "today", today] : []), "sheet.xsl", ...names]);
      return stdout.split(/^(?=<(?:oaire:resource|oai_dc:dc) )/m);
    },
  },
  Saxon: {
    isMissing: !has("java") || !existsSync(SAXON),
    async run(run, names, today, cwd) {
      const java = [...SHORT_RUN, "-cp", SAXON, "net.sf.saxon.Transform"];
      await run("java", [...java, "-xsl:sheet.xsl", "-s:in", "-o:out", ...(today ? [`today=${today}`] : [])]);
      return names.map((name) => readFileSync(join(cwd, name.replace("in", "out")), "utf8"));
    },
  },
};

export const processors = Object.entries(PROCESSORS).map(([name, { isMissing }]) => ({ name, isMissing }));

/** The result for each document. With `today` null, the stylesheet reads the processor's clock. */
export async function transform(processor, stylesheet, documents, today = TODAY) {
  const cwd = scratchFolder();
  async function run(program, args) {
    const result = await promisify(execFile)(program, args, { cwd, maxBuffer: 1e9 });
    if (result.stderr) throw new Error(result.stderr);
    return result;
  }
  try {
    for (const folder of ["in", "out"]) mkdirSync(join(cwd, folder));
    writeFileSync(join(cwd, "sheet.xsl"), stylesheet);
    const names = documents.map((_, index) => `in/${index}.xml`);
    for (const [index, name] of names.entries()) writeFileSync(join(cwd, name), documents[index]);
    return await PROCESSORS[processor].run(run, names, today?.replaceAll("-", ""), cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
