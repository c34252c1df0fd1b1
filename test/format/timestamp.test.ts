import assert from "node:assert/strict";
import { isTimestamp, readTimestamp, timestampOf } from "../../server/src/format/timestamp";

describe("timestamps", () => {
  const readings = {
    "Fri, 30 Jan 2026 01:43:27 +0000": "exact 2026-01-30T01:43:27+00:00",
    "Fri Jan 13 13:12:24 CET 2012": "exact 2012-01-13T13:12:24+01:00",
    "20.10.2019 21:58:32": "date 2019-10-20",
    "2026-02-08T19:32:22+0100": "exact 2026-02-08T19:32:22+01:00",
    "2022-06-27+02:00": "exact 2022-06-27",
    "1770630444": "exact 2026-02-09T09:47:24Z",
    "2023-01-11 15:44z": "exact 2023-01-11T15:44:00Z",
    "3. März 2020": "exact 2020-03-03",
    "20200304": "exact 2020-03-04",
    "Fri Jan 13 13:12:24 IST 2012": "date 2012-01-13",
    "10/20/2019": "exact 2019-10-20",
    "01/02/2024": "possible 2024-02-01, possible 2024-01-02",
    "2024-26-09T17:47:32Z": "possible 2024-09-26T17:47:32Z",
    "2023-02-29": "",
    soon: "",
  };
  for (const [value, expected] of Object.entries(readings)) {
    it(`reads ${value}`, () => {
      assert.ok(!isTimestamp(value));
      assert.equal(
        readTimestamp(value)
          .map(({ certainty, timestamp }) => `${certainty} ${timestamp}`)
          .join(", "),
        expected,
      );
    });
  }

  it("accepts RFC 3339, and writes it", () => {
    for (const value of ["2024-02-29", "2026-02-09T09:47:23.769737+00:00"])
      assert.ok(isTimestamp(value));
    assert.equal(Date.parse(timestampOf(new Date(1770630444_000))), 1770630444_000);
  });
});
