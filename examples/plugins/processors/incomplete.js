// Its statics are missing on purpose, to show a refusal.
export default class Incomplete {
  process(values) {
    return values;
  }
}
