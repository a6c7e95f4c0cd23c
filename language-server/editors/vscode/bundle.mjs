// Gathers in target/ what the VSIX holds: the script, the server and their licences.
import { build } from "esbuild";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const server = `../../target/precept-language-server-${version}.jar`;
if (!existsSync(server)) {
  console.error(`${server} is missing: run "mvn package" in the repository's root first.`);
  process.exit(1);
}

rmSync("target", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "target/extension.js",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});
copyFileSync(server, "target/server.jar");
copyFileSync("../../../LICENSE", "target/LICENSE.txt");

const bundledPackages = new Set(
  Object.keys(metafile.inputs).flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []),
);
const notices = [...bundledPackages].flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => `${folder}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`),
);
writeFileSync("target/THIRD-PARTY.txt", notices.join("\n\n"));
