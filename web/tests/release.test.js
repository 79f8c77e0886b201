// What a release hands out: the page's module, and the notices beside it and in the archives.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { allowedBytes, makeMemory } from "../src/memory.js";
import { ROOT, SITE } from "./browser.js";

const scratch = mkdtempSync(join(tmpdir(), "cofactor-"));
after(() => rmSync(scratch, { recursive: true }));

function pack(content, target) {
  const program = join(scratch, "cofactor");
  writeFileSync(program, content);
  const options = [program, target, join(scratch, target)];
  return spawnSync(join(ROOT, ".ci", "pack"), options, { encoding: "utf8" });
}

test("the build refuses a module with a relaxed vector instruction", () => {
  const head = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const oneFunction = [1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0];
  // unreachable, i8x16.relaxed_swizzle, drop, end
  const code = [10, 9, 1, 7, 0, 0x00, 0xfd, 0x80, 0x02, 0x1a, 0x0b];
  const path = join(scratch, "relaxed.wasm");
  writeFileSync(path, Uint8Array.from([...head, ...oneFunction, ...code]));
  const program = join(ROOT, "target", "pack", "debug", "pack");
  const { status, stderr } = spawnSync(program, [path, scratch], { encoding: "utf8" });
  assert.equal(status, 1);
  assert.match(stderr, /Safari would refuse.*relaxed SIMD/);
});

test("an iPhone and an iPad get less memory, and a Mac does not", () => {
  const mac = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Safari/605.1.15";
  const devices = [
    { userAgent: "Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X)", maxTouchPoints: 5 },
    { userAgent: mac, maxTouchPoints: 5 },
    { userAgent: mac, maxTouchPoints: 0 },
  ];
  assert.deepEqual(devices.map(allowedBytes), [2 ** 29, 2 ** 29, 2 ** 31]);
});

test("a maximum that is refused is halved", () => {
  assert.equal(makeMemory(2 ** 34).bytes, 2 ** 32);
});

test("the site has the licences of its crates and its scripts", () => {
  const notices = readFileSync(join(SITE, "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["num-bigint", "encoding_rs", "katex", "idb-keyval", "xz-decompress"]) {
    assert.match(notices, new RegExp(`^${name} \\d`, "m"));
  }
  assert.match(notices, /Redistributions in binary form must reproduce/);
  assert.doesNotMatch(notices, /^rustyline /m);
});

test("each system's archive has the licences of its crates, and where their source is", () => {
  const workflow = readFileSync(join(ROOT, ".github", "workflows", "release.yml"), "utf8");
  const targets = [...workflow.matchAll(/target: (\w+-[\w-]+)/g)].map((match) => match[1]);
  assert.ok(targets.length > 0);
  for (const target of targets) {
    const { status, stderr } = pack("a program", target);
    assert.equal(status, 0, stderr);
    const options = ["-xzOf", `${target}.tar.gz`, `${target}/THIRD-PARTY-NOTICES.txt`];
    const notices = execFileSync("tar", options, { cwd: scratch, encoding: "utf8" });
    assert.match(notices, /^colored \S+ \(MPL-2\.0\) https:.*\n\nMozilla Public License/m);
  }
});

test("a Windows program that needs the runtime's DLL is not packed", () => {
  const { status, stderr } = pack("MZ\0VCRUNTIME140.dll\0", "x86_64-pc-windows-msvc");
  assert.equal(status, 1);
  assert.match(stderr, /Visual C\+\+/);
});
