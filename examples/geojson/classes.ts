/** Longitude, latitude, and any further numbers. */
export type Position = number[];

/** What any GeoJSON object may have besides its own members. */
export type Extras = Pick<GeoJson, 'bbox' | 'foreign'>;

/** Section 7.1: the members that define one kind of object must not appear in another. */
const DEFINING = {
  geometry: ['coordinates', 'geometries'],
  feature: ['geometry', 'properties'],
  collection: ['features'],
};

export abstract class GeoJson {
  readonly bbox: readonly number[] | undefined;
  /** Members that RFC 7946 does not define. */
  readonly foreign: Readonly<Record<string, unknown>>;

  constructor(
    kind: keyof typeof DEFINING,
    { bbox, foreign }: Extras,
    /** The GeoJSON objects directly inside this one. */
    readonly children: readonly GeoJson[],
    /** The most numbers that any position inside it has. */
    readonly axes: number = children.reduce((most, child) => Math.max(most, child.axes), 0),
  ) {
    const forbidden = Object.entries(DEFINING).flatMap(([owner, keys]) =>
      owner === kind ? [] : keys,
    );
    const stray = forbidden.find((key) => key in foreign);
    if (stray) throw new Error(`${stray}: A ${kind} must not have this member`);
    if (bbox && axes && bbox.length / 2 > axes) {
      throw new Error(
        `bbox: It has ${bbox.length / 2} axes, but no position has more than ${axes}`,
      );
    }
    this.bbox = bbox;
    this.foreign = foreign;
  }
}

export abstract class Geometry extends GeoJson {
  /** Tells a geometry from a feature, for the compiler. */
  readonly isGeometry = true;
}

export type Coordinates = Position | Coordinates[];
const axesOf = (coordinates: Coordinates): number =>
  coordinates.reduce<number>(
    (most, each) => Math.max(most, Array.isArray(each) ? axesOf(each) : coordinates.length),
    0,
  );

export abstract class Shape<C extends Coordinates> extends Geometry {
  constructor(
    readonly coordinates: C,
    extras: Extras,
  ) {
    super('geometry', extras, [], axesOf(coordinates));
  }
}

export class Point extends Shape<Position> {}
export class MultiPoint extends Shape<Position[]> {}
export class LineString extends Shape<Position[]> {}
export class MultiLineString extends Shape<Position[][]> {}
export class Polygon extends Shape<Position[][]> {}
export class MultiPolygon extends Shape<Position[][][]> {}

export class GeometryCollection extends Geometry {
  constructor(
    readonly geometries: readonly Geometry[],
    extras: Extras,
  ) {
    super('geometry', extras, geometries);
  }
}

export class Feature extends GeoJson {
  constructor(
    readonly id: string | number | bigint | undefined,
    readonly geometry: Geometry | null,
    readonly properties: Readonly<Record<string, unknown>> | null,
    extras: Extras,
  ) {
    super('feature', extras, geometry ? [geometry] : []);
  }
}

export class FeatureCollection extends GeoJson {
  constructor(
    readonly features: readonly Feature[],
    extras: Extras,
  ) {
    super('collection', extras, features);
  }
}
