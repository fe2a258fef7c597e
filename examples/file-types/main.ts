// Lists the supported file types with no file open, then picks the type for a path and opens it.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Container } from 'inversify';
import { bindDescriptors, type Contract, family } from 'inversify-companion';

interface Document {
  summary(): string;
}

class TextFile implements Document {
  static readonly extension = '.txt';
  static readonly description = 'Plain text';
  constructor(private readonly text: string) {}
  summary(): string {
    return `${this.text.match(/\S+/g)?.length ?? 0} words`;
  }
}

class MarkdownFile implements Document {
  static readonly extension = '.md';
  static readonly description = 'Markdown document';
  readonly headings: readonly string[];
  constructor(text: string) {
    this.headings = text.match(/^#+ .*/gm) ?? [];
  }
  summary(): string {
    return `${this.headings.length} headings`;
  }
}

interface FileContract extends Contract<Document> {
  readonly extension: string;
  readonly description: string;
  create(text: string): this['T'];
}

// The classes' own statics and constructors are the descriptors, and the compiler checks them.
const fileTypes = bindDescriptors(
  new Container(),
  family<FileContract>('file types').with({
    text: TextFile,
    markdown: MarkdownFile,
  }),
);

for (const { descriptor } of fileTypes.entries()) {
  console.log(`${descriptor.description} (${descriptor.extension})`);
}

const path = process.argv[2] ?? fileURLToPath(new URL('sample.txt', import.meta.url));
try {
  const fileType = fileTypes.find(({ extension }) => extension === extname(path).toLowerCase());
  if (!fileType) throw new Error('its extension is none of the above');
  const file = fileType.create(new TextDecoder().decode(await readFile(path)));
  console.log(`Opened as ${fileType.description}: ${file.summary()}`);
} catch (error) {
  console.error(`Cannot open ${path}: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
