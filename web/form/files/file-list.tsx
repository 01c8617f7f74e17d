import { useEditorState } from "../../works/context";
import { FromPdf } from "../pdf/from-pdf";
import { Repeated } from "../repeated";
import { FileRow } from "./file-row";
import "./files.css";

export default function FileList() {
  const work = useEditorState((state) => state.work.id);
  return (
    <>
      {" "}
      <Repeated path="files" boxed>
        {({ path, index, label }) => <FileRow path={path} index={index} label={label} />}
      </Repeated>
      <FromPdf key={work} />
    </>
  );
}
