export default class Scale {
  static description = 'Multiplies each value';
  static parameters() {
    return { factor: 1 };
  }

  constructor({ factor }) {
    this.factor = factor;
  }
  process(values) {
    return values.map((value) => value * this.factor);
  }
}
