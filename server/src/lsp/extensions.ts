/** What our own clients do beyond LSP. Each says so in `capabilities.experimental`. */
import type { Listed } from "./host";

export interface Experimental {
  /** It answers the `FileRequests`, for the files that are on no disk of the server's. */
  beaconFiles?: boolean;
  /** Its questions do not interrupt typing, so the server may ask one of its own accord. */
  beaconQuestions?: boolean;
}

export interface FileRequests {
  /** Gives one character for each byte, as JSON has no bytes. */
  "beacon/readFile"(params: { uri: string }): Promise<string>;
  "beacon/stampFile"(params: { uri: string }): Promise<string>;
  "beacon/listFolder"(params: { uri: string }): Promise<Listed[]>;
  "beacon/writeFile"(params: { uri: string; text: string; overwrite: boolean }): Promise<void>;
}
