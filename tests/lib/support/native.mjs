import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Runs a job in the natively compiled core. See tests/parity/native_runner.cpp. */
export function runNatively(job) {
  const input = JSON.stringify(job, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value));
  const runner = join(import.meta.dirname, '../../../build/native/tests/native_runner');
  return JSON.parse(execFileSync(runner, { input, encoding: 'utf8', maxBuffer: 2 ** 28 }));
}
