import { lookUp, simplify } from "./text";

/** What each type of thesis makes certain, and how people spell its level. */
const DEGREES: Record<string, { product: string; level: string; spelt: RegExp }> = {
  c_7a1f: {
    product: "TP",
    level: "Pregrado",
    spelt: /^(?:pregrado|bachelor|undergraduate)|#(?:bachiller|tituloprofesional)$/,
  },
  c_bdcc: { product: "TM", level: "Maestría", spelt: /^(?:maestria|magister|master|mestrado)|#maestro$/ },
  c_db06: { product: "TD", level: "Doctorado", spelt: /^(?:doctor|doutor|ph\.?d)|#doctor$/ },
};

export const degreeOf = (resourceType: string) => lookUp(DEGREES, resourceType);

const typeWhere = (test: (degree: (typeof DEGREES)[string]) => boolean) =>
  Object.entries(DEGREES).find(([, degree]) => test(degree))?.[0];

/** The type of thesis that a level or a MinCiencias product stands for, if any. */
export const typeOfLevel = (level: string) => typeWhere(({ spelt }) => spelt.test(simplify(level.trim())));

export const typeOfProduct = (code: string) => typeWhere(({ product }) => product === code);
