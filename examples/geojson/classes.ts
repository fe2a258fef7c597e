/** Longitude, latitude, and any further numbers. */
export type Position = number[];

/** What any GeoJSON object may have besides its own members. */
export interface Extras {
  readonly bbox?: readonly number[] | undefined;
  /** Members that RFC 7946 does not define. */
  readonly foreign: Readonly<Record<string, unknown>>;
}

export abstract class GeoJson {
  constructor(readonly extras: Extras) {}
  /** The GeoJSON objects directly inside this one. */
  children(): readonly GeoJson[] {
    return [];
  }
}

export abstract class Geometry extends GeoJson {
  /** Tells a geometry from a feature, for the compiler. */
  readonly isGeometry = true;
}

export abstract class Shape<Coordinates> extends Geometry {
  constructor(
    readonly coordinates: Coordinates,
    extras: Extras,
  ) {
    super(extras);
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
    super(extras);
  }
  override children(): readonly GeoJson[] {
    return this.geometries;
  }
}

export class Feature extends GeoJson {
  constructor(
    readonly id: string | number | undefined,
    readonly geometry: Geometry | null,
    readonly properties: object | null,
    extras: Extras,
  ) {
    super(extras);
  }
  override children(): readonly GeoJson[] {
    return this.geometry ? [this.geometry] : [];
  }
}

export class FeatureCollection extends GeoJson {
  constructor(
    readonly features: readonly Feature[],
    extras: Extras,
  ) {
    super(extras);
  }
  override children(): readonly GeoJson[] {
    return this.features;
  }
}
