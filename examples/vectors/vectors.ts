export class Vector2 {
  // Without this, a Vector3 would have the shape of a Vector2, and the compiler would mix them.
  readonly dimensions = 2;
  private constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  /** Declared inside the class, where the private constructor can be reached. */
  static readonly descriptor = {
    type: Vector2,
    zero: () => new Vector2(0, 0),
    add: (a: Vector2, b: Vector2) => new Vector2(a.x + b.x, a.y + b.y),
    cartesian: (x: number, y: number) => new Vector2(x, y),
    polar: (length: number, angle: number) =>
      new Vector2(length * Math.cos(angle), length * Math.sin(angle)),
  };

  toString(): string {
    return format(this.x, this.y);
  }
}

export class Vector3 {
  readonly dimensions = 3;
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}

  static zero(): Vector3 {
    return new Vector3(0, 0, 0);
  }
  static add(a: Vector3, b: Vector3): Vector3 {
    return new Vector3(a.x + b.x, a.y + b.y, a.z + b.z);
  }

  toString(): string {
    return format(this.x, this.y, this.z);
  }
}

function format(...coordinates: number[]): string {
  return `(${coordinates.map((value) => Number(value.toFixed(6))).join(', ')})`;
}
