// Types of antinode.js. Results are in SI.
export = Antinode;
export as namespace Antinode;

declare const Antinode: Antinode.Api;

declare namespace Antinode {
  /** A number in SI, or text with its unit, such as "20 mm". */
  type Quantity = number | string;
  /** A distance from the left end, "left", "right" or a percentage. */
  type Position = number | string;
  type Quantities = readonly Quantity[] | Float64Array;
  type End = "fixed" | "pinned" | "sliding" | "free" | "clamped" | "built-in" | "simply supported" | "hinged" | "guided";
  type Material = string | { E?: Quantity; density?: Quantity; poisson?: number; G?: Quantity; strength?: Quantity };
  type Output = "displacement" | "velocity" | "acceleration" | "moment" | "shear" | "force" | "stress";
  type Progress = (share: number) => void;

  type Section =
    | { shape: "rectangle"; width: Quantity; height: Quantity }
    | { shape: "circle"; diameter: Quantity }
    | { shape: "tube"; diameter: Quantity; wall: Quantity }
    | { shape: "box"; width: Quantity; height: Quantity; wall: Quantity }
    | { shape: "i-beam"; width: Quantity; height: Quantity; web: Quantity; flange: Quantity }
    | { shape: "sandwich"; width: Quantity; face: Quantity; core: Quantity; coreMaterial: Material }
    | { shape: "custom"; area?: Quantity; I?: Quantity; J?: Quantity; Ip?: Quantity };

  interface Segment {
    length: Quantity;
    material?: Material;
    section?: Section;
    sectionEnd?: Partial<Section>;
    properties?: Partial<Record<"EI" | "EA" | "GJ" | "massPerLength" | "rhoI" | "rhoIp" | "kGA", Quantity>>;
    addedMass?: Quantity;
    foundation?: Quantity;
    tension?: Quantity;
    shearCoefficient?: Quantity;
  }

  interface Attachment {
    type: "support" | "clamp" | "hinge" | "mass" | "disc" | "spring" | "rotationalSpring" | "absorber";
    at: Position;
    mass?: Quantity;
    inertia?: Quantity;
    stiffness?: Quantity;
    radius?: Quantity;
  }

  interface Model {
    format?: 1;
    title?: string;
    kind: "beam" | "bar" | "shaft" | "string";
    left: End;
    right: End;
    theory?: "euler-bernoulli" | "rayleigh" | "timoshenko";
    tension?: Quantity;
    segments: readonly Segment[];
    attachments?: readonly Attachment[];
    view?: object;
  }

  interface InputError extends Error { name: "InputError"; path: string; reason: string }
  interface Result { warnings: { path: string; message: string }[] }

  interface ModeOptions {
    count?: number;
    first?: number;
    points?: number;
    at?: readonly Position[] | Float64Array;
    normalize?: "mass" | "peak";
    plane?: "main" | "other";
  }

  /** Absent with `points: 0`. A beam has slope, moment and shear; the others have force. */
  interface Shape extends Partial<Record<"displacement" | "slope" | "moment" | "shear" | "force" | "nodes" | "absorbers", Float64Array>> {
    participation?: number;
    effectiveMass?: number;
    peak?: number;
  }

  interface Mode extends Shape {
    number: number;
    omega: number;
    hz: number;
    period: number;
    betaL?: number;
    wavelength?: number;
    phaseSpeed?: number;
  }

  interface Modes extends Result { x: Float64Array; totalMass: number; rigidModes: Shape[]; modes: Mode[]; bucklingFactor?: number }

  type Load = { type: "force"; at: Position; amplitude: Quantity } | { type: "distributed" | "base"; amplitude: Quantity };
  type History =
    | { type: "step" }
    | { type: "halfSine"; duration: Quantity }
    | { type: "sine"; hz: Quantity }
    | { type: "table"; time: Quantities; value: Quantities };

  interface Case { at: readonly Position[] | Float64Array; damping?: Quantity; modeCount?: number; outputs?: readonly Output[] }
  interface FrequencyCase extends Case { load: Load; hz: Quantities }
  interface TimeCase extends Case {
    times?: Quantities;
    duration?: Quantity;
    steps?: number;
    initial?: { displacement?: string; velocity?: string; pluck?: { at: Position; height: Quantity }; drop?: Quantity };
    loads?: readonly (Load & { history: History })[];
  }

  type Complex = Record<"re" | "im" | "amplitude" | "phase", Float64Array>;
  interface Response<Values> extends Result {
    stations: ({ x: number } & Partial<Record<Output | "transmissibility", Values>>)[];
    absorbers: { displacement: Values }[];
    modeCount: number;
    modes: Record<"number" | "hz" | "amplitude" | "initialDisplacement" | "initialVelocity", number>[];
  }

  interface Estimate extends Result, Record<"omega" | "hz" | "stiffness" | "mass" | "exactOmega" | "error", number> {
    equivalent?: Partial<Record<"mass" | "stiffness" | "exactMass" | "exactStiffness", number>>;
  }

  interface Changed extends Result { value: number; model: Model }
  interface SweepRequest { vary: string; from: Quantity; to: Quantity; points?: number; scale?: "linear" | "logarithmic"; count?: number; refine?: boolean }
  interface Sweep extends Result { points: { value: number; hz: Float64Array; reason?: string }[] }

  type Recording = string | Uint8Array | ArrayBuffer | { samples: readonly number[] | Float32Array | Float64Array; rate: Quantity };
  interface Analysis extends Result, Record<"rate" | "start" | "duration", number> {
    peaks: { hz: number; amplitude: number; damping?: number }[];
    hz: Float64Array;
    decibels: Float64Array;
    channels?: string[];
    channel?: number;
  }

  interface StringSet {
    format?: 1;
    title?: string;
    kind: "tuning";
    length?: Quantity;
    a4?: Quantity;
    temperament?: "equal" | "pythagorean";
    strings: readonly (Partial<Record<"frequency" | "length" | "tension" | "massPerLength" | "diameter" | "core", Quantity>> & {
      note?: string;
      material?: Material;
      rated?: { tension: Quantity; note: string; length: Quantity };
    })[];
  }

  type TunedString = { note: string } & Record<"frequency" | "cents" | "length" | "tension" | "massPerLength", number> &
    Partial<Record<"diameter" | "stress" | "strain" | "stretch" | "load" | "inharmonicity", number>>;

  /** Each call throws an InputError for bad input. */
  interface Api {
    readonly backend: "js" | "wasm";
    load(options?: { wasm?: string }): Promise<Api>;
    modes(model: Model | string, options?: ModeOptions, progress?: Progress): Modes;
    timeResponse(model: Model | string, theCase: TimeCase, progress?: Progress): Response<Float64Array> & { times: Float64Array };
    frequencyResponse(model: Model | string, theCase: FrequencyCase, progress?: Progress): Response<Complex> & { hz: Float64Array };
    estimate(model: Model | string, shape: string | { formula: string; at?: Position }): Estimate;
    solveFor(model: Model | string, target: { vary: string; mode?: number; hz: Quantity }, progress?: Progress): Changed;
    sweep(model: Model | string, request: SweepRequest, progress?: Progress): Sweep;
    fit(model: Model | string, request: { vary: string; measured: readonly { mode: number; hz: Quantity }[] }, progress?: Progress): Changed & { hz: Float64Array; misfit: number };
    determinant(model: Model | string, request: { hz: Quantities }): Result & { sign: Float64Array; log: Float64Array };
    analyze(recording: Recording, options?: { channel?: number }, progress?: Progress): Analysis;
    readTable(source: string | Uint8Array): Result & { time: Float64Array; value: Float64Array };
    tune(set: StringSet | string): Result & { strings: TunedString[]; totalTension: number };
  }
}
