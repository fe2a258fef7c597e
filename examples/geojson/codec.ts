import { Container } from 'inversify';
import { assertComplete, bindDescriptors, family } from 'inversify-companion';
import {
  jsonCodec,
  type JsonContract,
  jsonDescriptor,
  listOf,
  orAbsent,
  orNull,
  recordOf,
} from 'inversify-companion/json';
import { z } from 'zod';
import * as geo from './classes.js';
import { bbox, id, line, polygon, position } from './schemas.js';

const otherKeys = { into: 'foreign' } as const;
const box = orAbsent(bbox);

function shape<C extends geo.Coordinates, S extends geo.Shape<C>>(
  type: new (coordinates: C, extras: geo.Extras) => S,
  coordinates: z.ZodType<C>,
) {
  const descriptor = jsonDescriptor(type, {
    fields: { bbox: box, coordinates },
    otherKeys,
    create: (f) => new type(f.coordinates, f),
  });
  return [type, descriptor] as const;
}

const geometryCollection = jsonDescriptor(geo.GeometryCollection, {
  fields: { bbox: box, geometries: listOf(geo.Geometry) },
  otherKeys,
  create: (f) => new geo.GeometryCollection(f.geometries, f),
});
const feature = jsonDescriptor(geo.Feature, {
  fields: {
    bbox: box,
    id: orAbsent(id),
    geometry: orNull(geo.Geometry),
    properties: orNull(recordOf(z.unknown())),
  },
  otherKeys,
  create: (f) => new geo.Feature(f.id, f.geometry, f.properties, f),
});
const featureCollection = jsonDescriptor(geo.FeatureCollection, {
  fields: { bbox: box, features: listOf(geo.Feature) },
  otherKeys,
  create: (f) => new geo.FeatureCollection(f.features, f),
});

// The names are the tags, so they are spelt as the RFC spells them.
const members = family<JsonContract<geo.GeoJson>>('geojson').with({
  Point: shape(geo.Point, position),
  MultiPoint: shape(geo.MultiPoint, z.array(position)),
  LineString: shape(geo.LineString, line),
  MultiLineString: shape(geo.MultiLineString, z.array(line)),
  Polygon: shape(geo.Polygon, polygon),
  MultiPolygon: shape(geo.MultiPolygon, z.array(polygon)),
  GeometryCollection: [geo.GeometryCollection, geometryCollection],
  Feature: [geo.Feature, feature],
  FeatureCollection: [geo.FeatureCollection, featureCollection],
});
assertComplete(members, geo, geo.GeoJson, { except: [geo.Geometry, geo.Shape] });

export const types = bindDescriptors(new Container(), members);
export const codec = jsonCodec(types, { exactIntegers: true });
