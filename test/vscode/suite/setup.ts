/** Mocha's browser build runs in Node too, so that one bundle serves every host. */
import "mocha/mocha.js";

// That build looks for options in the page's address.
globalThis.location ??= { search: "" };
mocha.setup({ ui: "bdd", timeout: 60_000, reporter: class Silent {} });
