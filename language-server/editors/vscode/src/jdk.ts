import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { promisify } from "node:util";

const OLDEST_RELEASE = 17;
const JAVA = process.platform === "win32" ? "java.exe" : "java";

/** The java command of the JDK that the setting names, or else of the first fit one in the environment. */
export async function findJava(configuredHome: string): Promise<string> {
  const candidates = configuredHome ? [join(configuredHome, "bin", JAVA)] : javasInEnvironment();
  const faults: string[] = [];
  for (const java of candidates) {
    const fault = await faultOf(java);
    if (fault === undefined) {
      return java;
    }
    faults.push(`${java} ${fault}`);
  }
  const cause = faults.join("; ") || "neither JAVA_HOME nor PATH holds one";
  throw new Error(
    `it needs a JDK, ${OLDEST_RELEASE} or later, but ${cause}. Set precept.java.home to a JDK's folder.`,
  );
}

function javasInEnvironment(): Set<string> {
  const { JAVA_HOME, PATH = "" } = process.env;
  const inHome = JAVA_HOME ? [join(JAVA_HOME, "bin", JAVA)] : [];
  const onPath = PATH.split(delimiter).map((folder) => join(folder, JAVA));
  return new Set([...inHome, ...onPath.filter((java) => existsSync(java))]);
}

async function faultOf(java: string): Promise<string | undefined> {
  // The server starts in the workspace, where a relative path would name one of its files.
  if (!isAbsolute(java)) {
    return "is not an absolute path";
  }
  if (!existsSync(java)) {
    return "does not exist";
  }
  let modules: string;
  try {
    modules = (await promisify(execFile)(java, ["--list-modules"], { timeout: 30_000 })).stdout;
  } catch {
    return "is too old or does not run";
  }
  const release = /^jdk\.compiler@(\d+)/m.exec(modules)?.[1];
  if (release === undefined) {
    return "is a JRE, which has no compiler";
  }
  return Number(release) < OLDEST_RELEASE ? `is Java ${release}` : undefined;
}
