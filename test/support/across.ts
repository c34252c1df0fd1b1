/** Short ways to run the jobs that work across dumps. */
import { inputOf } from "../../server/src/bytes/input";

export const GND = "https://d-nb.info/gnd/";

/** `files` maps names to contents. */
export function inputsOf(files) {
  return Object.entries(files).map(([name, content]) => inputOf(content, name));
}

export const MUST_NOT_FAIL = {
  onFailure(_, error) {
    throw error;
  },
};
