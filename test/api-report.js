// Compares each entry's declarations with its report in docs/api; with --update, rewrites the report.
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const root = resolve(import.meta.dirname, '..');

for (const entry of ['index', 'json', 'statics', 'testing']) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: `dist/${entry}.d.ts`,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', strict: true, types: [] },
          files: [`dist/${entry}.d.ts`],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: 'docs/api',
        reportTempFolder: 'reports/api',
        // Types that have no exported name still decide what compiles.
        includeForgottenExports: true,
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes('--update') });
  console.log(
    `${entry}: ${succeeded ? 'matches its report' : 'differs; if meant, run npm run api -- --update'}`,
  );
  if (!succeeded) process.exitCode = 1;
}
