// Installs what is missing: system packages on Debian and Ubuntu, then npm packages.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, fail, onPath, ROOT, run } from './shell.mjs';

/** @typedef {{ name: string, present: () => unknown, apt: string, brew: string, dnf: string }} Need */

export const PREFIXES = ['/usr', '/usr/local', '/opt/homebrew'];

/** @param {string} path */
const header = (path) => PREFIXES.some((prefix) => existsSync(join(prefix, 'include', path)));

export function findChromium() {
  const mac = [
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ];
  return (
    process.env.HEARTHCAST_CHROMIUM ||
    ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean) ||
    mac.find((path) => existsSync(path))
  );
}

/** For Playwright. The flags keep Chromium from calling home. */
export const browserOptions = () => ({
  executablePath: findChromium() ?? 'chromium',
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
});

export const findFirefox = () => onPath('firefox-esr') ?? onPath('firefox');

/** Ubuntu has other names for the browsers. */
const isUbuntu =
  existsSync('/etc/os-release') && /^ID(_LIKE)?=.*ubuntu/m.test(readFileSync('/etc/os-release', 'utf8'));

/** @param {string} name @param {string} apt @param {string} [brew] @param {string} [dnf] @returns {Need} */
export const program = (name, apt, brew = apt, dnf = apt) => ({
  name,
  present: () => onPath(name),
  apt,
  brew,
  dnf,
});

/** @type {Need[]} */
export const FOR_BUILD = [
  program('cmake', 'cmake'),
  program('ninja', 'ninja-build', 'ninja'),
  program('emcmake', 'emscripten', 'emscripten', ''),
  {
    name: 'Eigen',
    present: () => header('eigen3/Eigen/Core'),
    apt: 'libeigen3-dev',
    brew: 'eigen',
    dnf: 'eigen3-devel',
  },
];

/** @type {Need[]} */
export const FOR_NATIVE = [
  ...FOR_BUILD,
  program('c++', 'g++', '', 'gcc-c++ libasan libubsan'),
  {
    name: 'GoogleTest',
    present: () => header('gtest/gtest.h') && header('gmock/gmock.h'),
    apt: 'libgtest-dev libgmock-dev',
    brew: 'googletest',
    dnf: 'gtest-devel gmock-devel',
  },
  {
    name: 'nlohmann/json',
    present: () => header('nlohmann/json.hpp'),
    apt: 'nlohmann-json3-dev',
    brew: 'nlohmann-json',
    dnf: 'json-devel',
  },
  {
    name: 'Chromium',
    present: findChromium,
    apt: isUbuntu ? 'chromium-browser' : 'chromium',
    brew: 'google-chrome',
    dnf: 'chromium',
  },
];

/** @type {Need[]} */
export const FOR_TESTS = [
  ...FOR_NATIVE,
  program('git', 'git'),
  {
    name: 'Firefox',
    present: findFirefox,
    apt: isUbuntu ? 'firefox' : 'firefox-esr',
    brew: 'firefox',
    dnf: 'firefox',
  },
  program('clang-format', 'clang-format', 'clang-format', 'clang-tools-extra'),
  program('clang-tidy', 'clang-tidy', 'llvm', 'clang-tools-extra'),
];

/** The first Python that has NumPy. */
export const findPython = () =>
  ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', 'import numpy']).status === 0);

/** @type {Need[]} */
export const FOR_BENCH = [
  ...FOR_NATIVE,
  { name: 'NumPy', present: findPython, apt: 'python3-numpy', brew: 'numpy', dnf: 'python3-numpy' },
  program('Rscript', 'r-base-core', 'r', 'R-core'),
];

/** @param {Need[]} missing @param {'apt' | 'brew' | 'dnf'} manager */
const packages = (missing, manager) =>
  [...new Set(missing.flatMap((need) => need[manager].split(' ')))].filter(Boolean);

/** @param {Need[]} missing */
export function instructions(missing) {
  const lines = [
    `Missing: ${missing.map(({ name }) => name).join(', ')}. Install with the line for your system, then run this again.`,
    `  Debian, Ubuntu:  sudo apt-get install ${packages(missing, 'apt').join(' ')}`,
    `  macOS:           xcode-select --install; brew install ${packages(missing, 'brew').join(' ')}`,
    `  Fedora:          sudo dnf install ${packages(missing, 'dnf').join(' ')}`,
    '  Windows:         wsl --install -d Debian, and work inside it',
  ];
  if (missing.some(({ name }) => name === 'emcmake'))
    lines.push(
      'Where Emscripten has no package, put an emsdk on PATH:',
      '  git clone https://github.com/emscripten-core/emsdk && emsdk/emsdk install latest && emsdk/emsdk activate latest && source emsdk/emsdk_env.sh',
    );
  return lines.join('\n');
}

/** @param {Need[]} needs */
function installSystemPackages(needs) {
  const missing = () => needs.filter((need) => !need.present());
  if (missing().length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (onPath('apt-get') && (isRoot || onPath('sudo'))) {
    const names = packages(missing(), 'apt');
    console.error(`Installing ${names.join(', ')}`);
    const apt = [
      ...(isRoot ? [] : ['sudo']),
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-o',
      'DPkg::Lock::Timeout=120',
    ];
    attempt([...apt, 'update']);
    attempt([...apt, 'install', '--yes', '--no-install-recommends', ...names]);
  }
  if (missing().length > 0) fail(instructions(missing()));
}

function installNpmPackages() {
  const stamp = join(ROOT, 'node_modules/.hearthcast-lock');
  const lock = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  // As `prepare`, this runs inside an npm command that has just installed them.
  if (process.env.npm_lifecycle_event === 'prepare' && existsSync(join(ROOT, 'node_modules/vite'))) return;
  // No scripts: this package's own `prepare` would start the build that is already under way.
  run([
    'npm',
    'ci',
    '--ignore-scripts',
    '--include=dev',
    '--global=false',
    '--dry-run=false',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ]);
  writeFileSync(stamp, lock);
}

/** @param {Need[]} needs */
export function setUp(needs) {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  // Vite's range.
  if (!(major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22))
    fail(`Hearthcast is built with Node.js 20.19, or 22.12 or later, and this is ${process.versions.node}.`);
  installSystemPackages(needs);
  installNpmPackages();
}
