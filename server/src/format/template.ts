/** The meta fields of a new dump. A stand-in shows what belongs there, and must be replaced. */
export const TEMPLATE_FIELDS = [
  { name: "PREFIX", value: "https://d-nb.info/gnd/{ID}", isStandIn: false },
  { name: "TARGET", value: "https://example.org/person/{ID}", isStandIn: true },
  { name: "NAME", value: "Name of your database", isStandIn: true },
  { name: "INSTITUTION", value: "Your institution", isStandIn: true },
  { name: "CONTACT", value: "name@example.org", isStandIn: true },
] as const;
