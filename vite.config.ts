import { defineConfig } from 'vite';

/** The page. */
export default defineConfig({
  root: 'web/app',
  // Relative addresses, so that the site works from any folder of any host.
  base: './',
  worker: { format: 'es' },
  build: { outDir: '../../dist/site', emptyOutDir: true, target: 'es2022', assetsInlineLimit: 0 },
});
