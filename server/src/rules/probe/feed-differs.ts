import { t, tn, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import type { Rule } from "../rule";
import { withTarget } from "./tried";

export const feedDiffers: Rule = {
  code: "feed-differs",
  severity: "warning",
  doc: {
    when: translatable(
      "On trying the links: FEED is gone, or answers with a web page, another encoding, or other links than this file.",
    ),
    wrong: withTarget("http://example.com/people/", "#FEED: http://example.com/downloads.html"),
    right: withTarget("http://example.com/people/", "#FEED: http://example.com/beacon.txt"),
  },
};

export const FEED_DIFFERS = {
  gone: (status: number) =>
    t(
      "FEED answers {0}: there is no such file, so harvesters get no links. Publish the dump there, or correct FEED.",
      status,
    ),
  page: () =>
    t(
      "FEED answers with a web page, so harvesters get no links. Give the address of the file itself.",
    ),
  unreadable: (reason: string) =>
    t(
      "FEED answers with something that cannot be read as a dump, so harvesters lose links. Publish this file there, or correct FEED. The reason is {0}",
      quote(reason),
    ),
  huge: () =>
    t(
      "FEED answers with far more than this file holds, and was not read to its end. Publish this file there, or correct FEED.",
    ),
  encoding: (published: string, own: string) =>
    t(
      "FEED answers in {0}, but this file is in {1}, so harvesters may get other letters than you see. Publish the dump as UTF-8.",
      published,
      own,
    ),
  charset: (declared: string, actual: string) =>
    t(
      "The server announces FEED as {0}, but sends {1}, so harvesters that believe it will garble letters. Have it send “charset={1}”.",
      declared,
      actual,
    ),
  links: (onlyHere: number, onlyThere: number) =>
    t(
      "FEED has other links than this file: {0} only here, {1} only there. Harvesters get what is there. Publish this file, if it is the newer one.",
      tn(onlyHere, "{0} link", "{0} links"),
      tn(onlyThere, "{0} link", "{0} links"),
    ),
};
