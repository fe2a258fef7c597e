export default class Clamp {
  static description = 'Keeps values within bounds';
  static parameters() {
    return { min: 0, max: 100 };
  }

  constructor({ min, max }) {
    this.min = min;
    this.max = max;
  }
  process(values) {
    return values.map((value) => Math.min(this.max, Math.max(this.min, value)));
  }
}
