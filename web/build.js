// Compiles the package, and bundles the app on top of it. script/build-web runs this once the module is in src/wasm.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
for (const folder of ['dist', 'app/dist']) rmSync(folder, { recursive: true, force: true });

/** @type {(project: string) => void} */
const tsc = (project) => void execFileSync('node_modules/.bin/tsc', ['--strict', '--project', project], { stdio: 'inherit' });
tsc('.');
cpSync('src/wasm', 'dist/wasm', { recursive: true });

tsc('app');
await build({
  absWorkingDir: process.cwd(),
  entryPoints: { app: 'app/src/main.ts', 'worker-browser': 'dist/worker-browser.js' },
  outdir: 'app/dist',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
});
cpSync('app/static', 'app/dist', { recursive: true });
cpSync('dist/wasm/maacew_bg.wasm', 'app/dist/wasm/maacew_bg.wasm');
for (const bundled of ['comlink', 'idb']) cpSync(`node_modules/${bundled}/LICENSE`, `app/dist/licenses/${bundled}.txt`);
