// The form beyond its first screen, fetched in one piece.
import type { ComponentType } from "react";
import type { ComboboxProps } from "../../ui/combobox";
import type { BoundProps } from "../../works/fields";
import { AgentDetails } from "./agents";
import { Citation, Thesis } from "./by-type";
import { Group } from "./group";
import { SectionHelp } from "./help";
import { LanguageSearch } from "./language-search";
import { ProductTypeField } from "./product-type-field";
import { OecdField, SubjectDetails } from "./subjects";
import "./more.css";

export type PartProps = BoundProps & Pick<ComboboxProps, "startWith" | "onDone">;

const all = {
  AgentDetails,
  Citation,
  Group,
  LanguageSearch,
  OecdField,
  ProductTypeField,
  SectionHelp,
  SubjectDetails,
  Thesis,
};

export type PartName = keyof typeof all;

export const parts: Record<PartName, ComponentType<PartProps>> = all;
