// See ../lazy-parts.tsx. None of these may use a control that holds one of them.
import "./more.css";

export { AgentDetails } from "./agent-details";
export { SectionHelp } from "./help";
export { LanguageSearch } from "./language-search";
export { ProductTypeField } from "./product-type-field";
export { OecdField, SubjectDetails } from "./subjects";
