/** TIMESTAMP values: RFC 3339, and the spellings that publishers use in its place. */

const RFC_3339 =
  /^(\d{4})-(\d\d)-(\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/;

export function isTimestamp(value: string): boolean {
  const [, year, month, day] = (RFC_3339.exec(value) ?? []).map(Number);
  if (year === undefined || month === undefined || day === undefined) return false;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** XML Schema knows no leap second, and no zone beyond 14 hours. */
export function fitsXmlSchema(timestamp: string): boolean {
  const offset = /T.*[+-](\d\d:\d\d)$/.exec(timestamp)?.[1] ?? "00:00";
  return offset <= "14:00" && !/T\d\d:\d\d:60/.test(timestamp);
}

/** A moment in the local time zone, to the second. */
export function timestampOf(moment: Date): string {
  const offset = -moment.getTimezoneOffset();
  const local = new Date(moment.getTime() + offset * 60_000).toISOString().slice(0, 19);
  if (offset === 0) return `${local}Z`;
  const minutes = Math.abs(offset);
  return `${local}${offset < 0 ? "-" : "+"}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

export interface Reading {
  timestamp: string;
  /** `exact` loses nothing, `date` drops a time that has no zone, `possible` is for the author to confirm. */
  certainty: "exact" | "date" | "possible";
}

const MONTHS = [
  "jan",
  "feb",
  "mar|mär",
  "apr",
  "may|mai",
  "jun",
  "jul",
  "aug",
  "sep",
  "oct|okt",
  "nov",
  "dec|dez",
];

/** Only names that mean one offset all over the world. */
const ZONES: Record<string, string> = {
  Z: "Z",
  UT: "Z",
  UTC: "Z",
  GMT: "Z",
  CET: "+01:00",
  MEZ: "+01:00",
  CEST: "+02:00",
  MESZ: "+02:00",
  EET: "+02:00",
  EEST: "+03:00",
  EDT: "-04:00",
  PDT: "-07:00",
};

const TIME = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?`;
const ZONE = String.raw`(?: ?(?<zone>(?:GMT|UTC)?[+-]\d\d(?::?\d\d)?|[A-Z]{1,4}))?`;
const WEEKDAY = String.raw`(?:[A-Z]{2,10}\.?,? )?`;
const MONTH_NAME = String.raw`(?<month>[A-ZÄ]{3,9})\.?`;

const SPELLINGS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?:[T ]${TIME})?${ZONE}`,
  String.raw`(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)(?:T?(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)${ZONE})?`,
  String.raw`(?<either>\d\d?)[-/.] ?(?<other>\d\d?)[-/.] ?(?<year>\d{4})(?:,?[T ]${TIME}${ZONE})?`,
  String.raw`${WEEKDAY}(?<day>\d\d?)\.?[ -]${MONTH_NAME}[ -](?<year>\d{4})(?:,? ${TIME}${ZONE})?`,
  String.raw`${WEEKDAY}${MONTH_NAME} (?<day>\d\d?),? (?<year>\d{4})(?:,? ${TIME}${ZONE})?`,
  String.raw`${WEEKDAY}${MONTH_NAME} (?<day>\d\d?) ${TIME}${ZONE} (?<year>\d{4})`,
].map((spelling) => new RegExp(`^${spelling}$`, "i"));

type Parts = Partial<Record<string, string>>;

/** What an invalid value can mean. Where day and month could be swapped, both readings are given. */
export function readTimestamp(value: string): Reading[] {
  if (/^1\d{9}(?:\d{3})?$/.test(value)) {
    const moment = new Date(Number(value.padEnd(13, "0")));
    return [{ timestamp: moment.toISOString().replace(".000", ""), certainty: "exact" }];
  }
  const parts: Parts =
    SPELLINGS.map((spelling) => spelling.exec(value)?.groups).find(Boolean) ?? {};
  const { day = parts.either, month = parts.other } = parts;
  const asWritten = readingOf(parts, month, day);
  const swapped = readingOf(parts, day, month);
  const readings = [asWritten, swapped].filter((reading) => reading !== undefined);
  if (asWritten && (!parts.either || Number(day) === Number(month))) return [asWritten];
  if (parts.either && readings.length === 1) return readings;
  return readings.map(({ timestamp }) => ({ timestamp, certainty: "possible" }));
}

function readingOf(
  { year, hour, minute, second = "00", zone }: Parts,
  month = "",
  day = "",
): Reading | undefined {
  const named =
    MONTHS.findIndex((names) => names.split("|").includes(month.slice(0, 3).toLowerCase())) + 1;
  const date = `${year}-${pad(named || month)}-${pad(day)}`;
  const offset = offsetOf(zone);
  const reading: Reading =
    hour !== undefined && offset !== undefined
      ? {
          timestamp: `${date}T${pad(hour)}:${minute}:${second.replace(",", ".")}${offset}`,
          certainty: "exact",
        }
      : { timestamp: date, certainty: hour === undefined && (offset || !zone) ? "exact" : "date" };
  return isTimestamp(reading.timestamp) ? reading : undefined;
}

function offsetOf(zone = ""): string | undefined {
  const [, hours, minutes = "00"] = /([+-]\d\d):?(\d\d)?/.exec(zone) ?? [];
  return hours ? `${hours}:${minutes}` : ZONES[zone.toUpperCase()];
}

function pad(number: number | string): string {
  return String(number).padStart(2, "0");
}
