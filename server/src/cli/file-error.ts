import { getSystemErrorMap } from "node:util";

/** A system error in plain words, with the file's name. Any other error stays as it is. */
export function fileError(action: "read" | "write", path: string, error: unknown): Error {
  const { errno, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return error as Error;
  return new Error(`Cannot ${action} ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? syscall}.`);
}
