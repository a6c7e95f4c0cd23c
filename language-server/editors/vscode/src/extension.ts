import { isAbsolute } from "node:path";
import { commands, type ExtensionContext, type LogOutputChannel, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findJava } from "./jdk";

let client: LanguageClient | undefined;

/** Starts and stops wait for each other, so that two servers never run at once. */
let pending: Promise<void> = Promise.resolve();

export function activate(context: ExtensionContext): void {
  const jar = context.asAbsolutePath("target/server.jar");
  const output = window.createOutputChannel("Precept", { log: true });
  const restart = (): void => {
    pending = pending
      .then(stop)
      .then(() => start(jar, output))
      .catch((failure: unknown) => void report(failure));
  };
  context.subscriptions.push(
    output,
    commands.registerCommand("precept.restart", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("precept")) {
        restart();
      }
    }),
  );
  restart();
}

export function deactivate(): Promise<void> {
  return pending.then(stop);
}

async function start(jar: string, outputChannel: LogOutputChannel): Promise<void> {
  const java = await findJava(workspace.getConfiguration("precept").get("java.home", ""));
  client = new LanguageClient(
    "precept",
    "Precept",
    { command: java, args: ["-XX:+UseSerialGC", "-jar", jar] },
    { documentSelector: [{ scheme: "file", language: "java" }], initializationOptions, outputChannel },
  );
  await client.start();
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that has already died cannot be stopped, and must not keep the next from starting.
  await stopping?.dispose().catch(() => undefined);
}

function initializationOptions(): object {
  const settings = workspace.getConfiguration("precept");
  // The server runs Lombok from the class path, and even the user's own "lib/*" names workspace files.
  const classpath = settings
    .get<string[]>("classpath", [])
    .filter((entry) => workspace.isTrusted || isAbsolute(entry));
  const sourceRoots = settings.get<string[]>("sourceRoots", []);
  const gradle = settings.get<string>("gradle", "");
  return {
    runBuildTool: workspace.isTrusted,
    // An empty list would override what the server finds by itself.
    ...(classpath.length > 0 && { classpath }),
    ...(sourceRoots.length > 0 && { sourceRoots }),
    ...(gradle !== "" && { gradle }),
  };
}

async function report(failure: unknown): Promise<void> {
  const cause = failure instanceof Error ? failure.message : String(failure);
  if (await window.showErrorMessage(`Precept cannot start: ${cause}`, "Open Settings")) {
    await commands.executeCommand("workbench.action.openSettings", "precept.");
  }
}
