import { CompanionError } from 'inversify-companion';
import { showPlace } from '../base/errors.js';
import type { SchemaDocument, Site } from '../format/contexts.js';
import type { Format } from '../format/format.js';
import type { Members } from '../format/members.js';
import { FAILED } from '../format/report.js';
import type { Reads } from '../format/shape.js';
import { readAbsent } from '../reading/input.js';

export class FieldSite implements Site {
  constructor(
    readonly document: SchemaDocument,
    readonly members: Members,
    private readonly member?: string,
    private readonly path: readonly string[] = [],
    readonly open: readonly unknown[] = [],
  ) {}

  at(key: string): Site {
    return new FieldSite(this.document, this.members, this.member, [...this.path, key], this.open);
  }

  inMember(label: string): Site {
    return new FieldSite(this.document, this.members, label);
  }

  inValue(descriptor: unknown): Site {
    return new FieldSite(this.document, this.members, this.member, this.path, [
      ...this.open,
      descriptor,
    ]);
  }

  inDefinition(descriptor: unknown): Site {
    return new FieldSite(this.document, this.members, this.member, this.path, [descriptor]);
  }

  using(format: Format): Site {
    return new FieldSite(
      this.document,
      this.members.using(format),
      this.member,
      this.path,
      this.open,
    );
  }

  allowsAbsent(shape: Reads): boolean {
    const value = readAbsent(shape, this.members);
    if (value === undefined || value === FAILED) return value === undefined;
    // A field that has a default is always written.
    if (this.document.side === 'output') this.document.vary('output');
    return this.document.side === 'input';
  }

  cannotDescribe(reason: string, cause?: unknown): CompanionError {
    const { member, path } = this;
    const message = `Cannot make a JSON Schema${member ? ` for ${member}` : ''}: ${showPlace(path)}${reason}`;
    return new CompanionError('NO_JSON_SCHEMA', message, {
      path,
      ...(member && { member }),
      ...(cause !== undefined && { cause }),
    });
  }
}
