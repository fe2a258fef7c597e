import { Container } from 'inversify';
import { bindDescriptors, type CompanionError, family, verify } from 'inversify-companion';

export const brief = ({ code, member, path }: CompanionError) =>
  `${code} ${path?.join(' > ') ?? String(member)}`;

export const check = async (container: Container, lifetimes = false) =>
  (await verify(container, { all: true, lifetimes })).map(brief);

export const needing = (container: Container, id: string, ...needs: string[]) =>
  container.bind(id).toResolvedValue((...values: unknown[]) => ({ values }), needs);

export const fail = (): never => {
  throw new Error('Broken');
};

/** An application that the library knows, and a sample request that binds a user. */
export function sampled() {
  const app = new Container();
  bindDescriptors(app, family('known').with({}));
  const request = new Container({ parent: app });
  request.bind('user').toConstantValue('sample');
  return { app, request };
}
