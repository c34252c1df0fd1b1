import { count, quote } from "../../basics/wording";
import type { Rule } from "../rule";
import { withTarget } from "./tried";

export const feedDiffers: Rule = {
  code: "feed-differs",
  severity: "warning",
  doc: {
    when: "On trying the links: FEED is gone, or answers with a web page, another encoding, or other links than this file.",
    wrong: withTarget("http://example.com/people/", "#FEED: http://example.com/downloads.html"),
    right: withTarget("http://example.com/people/", "#FEED: http://example.com/beacon.txt"),
  },
};

export const FEED_DIFFERS = {
  gone: (status: number) =>
    `FEED answers ${status}: there is no such file, so harvesters get no links. Publish the dump there, or correct FEED.`,
  page: () =>
    "FEED answers with a web page, so harvesters get no links. Give the address of the file itself.",
  unreadable: (reason: string) =>
    `FEED answers with something that cannot be read as a dump, so harvesters lose links. Publish this file there, or correct FEED. The reason is ${quote(reason)}`,
  huge: () =>
    "FEED answers with far more than this file holds, and was not read to its end. Publish this file there, or correct FEED.",
  encoding: (published: string, own: string) =>
    `FEED answers in ${published}, but this file is in ${own}, so harvesters may get other letters than you see. Publish the dump as UTF-8.`,
  charset: (declared: string, actual: string) =>
    `The server announces FEED as ${declared}, but sends ${actual}, so harvesters that believe it will garble letters. Have it send “charset=${actual}”.`,
  links: (onlyHere: number, onlyThere: number) =>
    `FEED has other links than this file: ${count(onlyHere, "link")} only here, ${count(onlyThere, "link")} only there. Harvesters get what is there. Publish this file, if it is the newer one.`,
};
