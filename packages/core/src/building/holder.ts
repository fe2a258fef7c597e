/**
 * A long-lived dependent, such as a singleton. It gets its services from the container that it is bound in,
 * whoever asks for it.
 */
export interface Holder {
  readonly kind: 'singleton' | 'descriptor' | 'generic' | 'injected';
  readonly label: string;
}

export function holderOfCell({ role, label }: { role: string; label: string }): Holder {
  return { kind: role === 'generic' ? 'generic' : 'descriptor', label };
}

/** Says what a holder is, as the beginning of a sentence. */
export function describeHolder({ kind, label }: Holder): string {
  if (kind === 'injected')
    return `${label} takes its services from the container that holds its set`;
  return `${label} is a ${kind === 'descriptor' ? 'descriptor, which is a singleton' : 'singleton'}`;
}

/** How to let a holder use the requesting container's services, as the end of a sentence. */
export function remedyForHolder({ kind, label }: Holder, service = 'that service'): string {
  if (kind === 'singleton') return `give ${label} another scope, such as inTransientScope()`;
  if (kind === 'generic') return "bind the generic with the option { scope: 'Transient' }";
  if (kind === 'injected')
    return "give injected() the option { resolveIn: 'caller' }, and let no singleton keep its registry";
  return `let the instances take ${service} instead, with injected(Class, { resolveIn: 'caller' })`;
}
