import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  type BaseLanguageClient,
  type StaticFeature,
} from "vscode-languageclient";

/**
 * Narrows formatting to BEACON text after each start of the server. As a second formatter for
 * `xml`, we would make VS Code ask which one to use in every XML file.
 */
export function textOnlyFormatting(client: BaseLanguageClient): StaticFeature {
  return {
    initialize(capabilities) {
      for (const feature of [
        client.getFeature(DocumentFormattingRequest.method),
        client.getFeature(DocumentRangeFormattingRequest.method),
      ]) {
        feature.clear();
        feature.initialize(capabilities, [{ language: "beacon" }]);
      }
    },
    fillClientCapabilities() {},
    getState: () => ({ kind: "static" }),
    clear() {},
  };
}
