import { getSystemErrorMap } from "node:util";
import { t, translatable } from "../basics/language";

/** The usual causes, in Node's words. A rarer one stays English. */
const CAUSES: Partial<Record<string, string>> = {
  EACCES: translatable("permission denied"),
  EISDIR: translatable("illegal operation on a directory"),
  ELOOP: translatable("too many symbolic links encountered"),
  ENAMETOOLONG: translatable("name too long"),
  ENOENT: translatable("no such file or directory"),
  ENOSPC: translatable("no space left on device"),
  ENOTDIR: translatable("not a directory"),
  EPERM: translatable("operation not permitted"),
  EROFS: translatable("read-only file system"),
};

/** A system error in plain words, with the file's name. Any other error stays as it is. */
export function fileError(action: "read" | "write", path: string, error: unknown): Error {
  const { errno, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return error as Error;
  const [code = "", words = syscall] = getSystemErrorMap().get(errno) ?? [];
  const known = CAUSES[code];
  const cause = known ? t(known) : words;
  return new Error(
    action === "read"
      ? t("Cannot read {0}: {1}.", path, cause)
      : t("Cannot write {0}: {1}.", path, cause),
  );
}
