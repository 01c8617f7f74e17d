import { Repeated } from "../repeated";
import { FileRow } from "./file-row";
import "./files.css";

export default function FileList() {
  return (
    <Repeated path="files" boxed>
      {({ path, index, label }) => <FileRow path={path} index={index} label={label} />}
    </Repeated>
  );
}
