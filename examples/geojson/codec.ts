import { Container } from 'inversify';
import { assertComplete, bindDescriptors, family } from 'inversify-companion';
import { jsonCodec, type JsonContract, type JsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';
import * as geo from './classes.js';
import { geoObject, line, polygon, position, properties } from './schemas.js';

const extrasOf = ({ bbox, foreign }: geo.Extras): geo.Extras => ({ bbox, foreign });

function withExtras({ extras: { bbox, foreign } }: geo.GeoJson, members: object): object {
  return { ...(bbox && { bbox }), ...members, ...foreign };
}

function shape<Coordinates, S extends geo.Shape<Coordinates>>(
  type: new (coordinates: Coordinates, extras: geo.Extras) => S,
  coordinates: z.ZodType<Coordinates>,
): JsonDescriptor<S, geo.Extras & { coordinates: Coordinates }> {
  return {
    type,
    schema: geoObject('geometry', { coordinates }),
    decode: (data) => new type(data.coordinates, extrasOf(data)),
    encode: (value) => withExtras(value, { coordinates: value.coordinates }),
  };
}

const geometryCollection: JsonDescriptor<geo.GeometryCollection, geo.Extras> = {
  type: geo.GeometryCollection,
  schema: geoObject('geometry', { geometries: z.array(z.unknown()) }),
  decode: (data, nested) =>
    new geo.GeometryCollection(nested.list('geometries', geo.Geometry), extrasOf(data)),
  encode: (value, nested) => withExtras(value, { geometries: nested.encode(value.geometries) }),
};

const featureSchema = geoObject('feature', {
  id: z.union([z.string(), z.number()], 'An id is a string or a number').optional(),
  geometry: z.custom((value) => value !== undefined, 'A feature needs a geometry, or null'),
  properties,
});
const feature: JsonDescriptor<geo.Feature, z.infer<typeof featureSchema>> = {
  type: geo.Feature,
  schema: featureSchema,
  decode: (data, nested) =>
    new geo.Feature(
      data.id,
      nested.nullable('geometry', geo.Geometry),
      data.properties,
      extrasOf(data),
    ),
  encode: (value, nested) =>
    withExtras(value, {
      ...(value.id !== undefined && { id: value.id }),
      geometry: nested.encode(value.geometry),
      properties: value.properties,
    }),
};

const featureCollection: JsonDescriptor<geo.FeatureCollection, geo.Extras> = {
  type: geo.FeatureCollection,
  schema: geoObject('collection', { features: z.array(z.unknown()) }),
  decode: (data, nested) =>
    new geo.FeatureCollection(nested.list('features', geo.Feature), extrasOf(data)),
  encode: (value, nested) => withExtras(value, { features: nested.encode(value.features) }),
};

// The names are the tags, so they are spelt as the RFC spells them.
const members = family<JsonContract<geo.GeoJson>>('geojson').with({
  Point: [geo.Point, shape(geo.Point, position)],
  MultiPoint: [geo.MultiPoint, shape(geo.MultiPoint, z.array(position))],
  LineString: [geo.LineString, shape(geo.LineString, line)],
  MultiLineString: [geo.MultiLineString, shape(geo.MultiLineString, z.array(line))],
  Polygon: [geo.Polygon, shape(geo.Polygon, polygon)],
  MultiPolygon: [geo.MultiPolygon, shape(geo.MultiPolygon, z.array(polygon))],
  GeometryCollection: [geo.GeometryCollection, geometryCollection],
  Feature: [geo.Feature, feature],
  FeatureCollection: [geo.FeatureCollection, featureCollection],
});
assertComplete(members, geo, geo.GeoJson, { except: [geo.Geometry, geo.Shape] });

export const types = bindDescriptors(new Container(), members);
export const codec = jsonCodec(types);
