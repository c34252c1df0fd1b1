import { readDump } from "../../format/dump";
import type { Reader } from "../job";

export const readBeacon: Reader = (input, options) =>
  Promise.resolve(() => readDump(input.open(), options));

export const readXml: Reader = (input, options) =>
  Promise.resolve(() => readDump(input.open(), options, "xml"));
