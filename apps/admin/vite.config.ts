import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the console works under whatever path a host application mounts it.
  base: './',
  resolve: { conditions: ['waybill-source', ...defaultClientConditions] },
  build: {
    outDir: '../../dist/apps/admin',
    emptyOutDir: true,
    // The content security policy allows no data: URL.
    assetsInlineLimit: 0,
    // "use client" in React libraries concerns server rendering, of which there is none.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
    license: { fileName: 'licenses.md' },
  },
});
