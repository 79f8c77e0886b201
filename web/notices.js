// Prints the licences of all that is compiled into a program, or copied into the page.
//
//     node web/notices.js TARGET [CARGO'S OPTIONS FOR FEATURES]
//
// It reads each package's own files, so it needs no network once Cargo has fetched the crates.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {{name: string, version: string, license: string, authors: string[], source: string, texts: string[]}} Package
 * @typedef {{name: string, version: string, license: string, authors: string[], repository: string, manifest_path: string}} Crate
 */

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const RULE = "=".repeat(80);

/**
 * @param {string[]} parts
 * @returns {string}
 */
function read(...parts) {
  return readFileSync(join(...parts), "utf8").replaceAll("\r\n", "\n");
}

/**
 * @param {string} program
 * @param {string[]} options
 * @returns {string}
 */
function output(program, ...options) {
  return execFileSync(program, options, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function licenceFiles(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const names = files.map(({ name }) => name).sort();
  const isLicence = /^(licen[cs]e|unlicense|copying|copyright|notice)/i;
  return names.filter((name) => isLicence.test(name)).map((name) => read(folder, name));
}

/**
 * For a package that names a licence and does not carry its text.
 * @param {Package} one
 * @returns {string}
 */
function standardText({ name, license, authors }) {
  const choices = license.split(/ OR |\//);
  if (choices.includes("Apache-2.0")) return read(ROOT, "LICENSE-APACHE");
  if (choices.includes("BSL-1.0")) return "This licence asks for no notice in a compiled program.";
  if (!choices.includes("MIT")) throw new Error(`${name} has no text for its licence ${license}`);
  const holders = authors.join(", ") || `the authors of ${name}`;
  return read(ROOT, "LICENSE-MIT").replace(/^Copyright.*$/m, `Copyright (c) ${holders}`);
}

/**
 * @param {string} target
 * @param {string[]} features
 * @returns {Package[]}
 */
function crates(target, features) {
  const edges = ["--edges", "normal,no-proc-macro", "--prefix", "none"];
  const tree = output("cargo", "tree", "--locked", "--target", target, ...edges, ...features);
  const [, ...used] = tree.split("\n").map((line) => line.split(" ", 2).join(" "));
  const filter = ["--filter-platform", target, "--format-version", "1"];
  /** @type {Crate[]} */
  const all = JSON.parse(output("cargo", "metadata", "--locked", ...filter, ...features)).packages;
  return all
    .filter(({ name, version }) => used.includes(`${name} v${version}`))
    .map((crate) => ({
      ...crate,
      source: crate.repository,
      texts: licenceFiles(dirname(crate.manifest_path)),
    }));
}

/** @returns {Package} */
function standardLibrary() {
  return {
    name: "The Rust standard library",
    version: output("rustc", "--version").split(" ")[1],
    license: "MIT OR Apache-2.0",
    authors: ["The Rust Project Developers"],
    source: "https://github.com/rust-lang/rust",
    texts: [],
  };
}

/** @returns {Package[]} */
function scripts() {
  const names = Object.keys(JSON.parse(read(ROOT, "web", "package.json")).dependencies);
  return names.map((name) => {
    const folder = join(ROOT, "web", "node_modules", name);
    const { version, license, author, repository } = JSON.parse(read(folder, "package.json"));
    const authors = author ? [author.name ?? author] : [];
    const source = repository.url ?? repository;
    return { name, version, license, authors, source, texts: licenceFiles(folder) };
  });
}

/**
 * Each text once, below the packages that it is for.
 * @param {Package[]} packages
 * @returns {string}
 */
function notices(packages) {
  /** @type {Map<string, string[]>} */
  const users = new Map();
  for (const one of packages) {
    const line = `${one.name} ${one.version} (${one.license}) ${one.source ?? ""}`.trim();
    for (const text of one.texts.length > 0 ? one.texts : [standardText(one)]) {
      users.set(text.trim(), [...(users.get(text.trim()) ?? []), line]);
    }
  }
  const sections = [...users].map(([text, lines]) => `${RULE}\n${lines.join("\n")}\n\n${text}\n`);
  const opening = `cofactor includes these packages, unchanged. The source of each is at the address
beside its name, and is published under that name and version.\n`;
  return [opening, ...sections].join("\n");
}

const [target, ...features] = process.argv.slice(2);
if (!target) throw new Error("usage: node web/notices.js TARGET [CARGO'S OPTIONS FOR FEATURES]");
const isPage = target.startsWith("wasm");
process.stdout.write(
  notices([standardLibrary(), ...crates(target, features), ...(isPage ? scripts() : [])]),
);
