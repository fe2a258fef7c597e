import { Model } from './model.js';

export class User extends Model {
  name = '';
  age = 0;
}

export class Group extends Model {
  title = '';
}
