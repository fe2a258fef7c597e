export * from 'inversify80';
