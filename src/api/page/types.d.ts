// The parts of the API's documents that the page reads. openapi.yaml has them whole.

export type Unit = "mm" | "cm" | "m" | "in" | "ft";
export type Status = "queued" | "running" | "succeeded" | "failed" | "cancelled";

/** A number as the service gave it, or the text that somebody typed. */
export type Cell = string | number | boolean | null | undefined;

type CellKey =
  | "id"
  | "material"
  | "length"
  | "quantity"
  | "max_quantity"
  | "optional_quantity"
  | "priority"
  | "cost"
  | "weight"
  | "trim_start"
  | "trim_end";
export type Row = { [key in CellKey]?: Cell } & { fields?: Record<string, unknown> };

export type Rules = Record<string, Cell>;

export interface StartPattern {
  stock_row: number;
  repeat: number;
  cuts: { length: number; count: number }[];
}

export interface Baseline {
  setups: number;
  material_cost: number;
}

export interface Order {
  reference?: string | null;
  unit: Unit;
  stock: Row[];
  items: Row[];
  machine?: Rules;
  machine_kind?: string;
  machine_by_material?: Record<string, Rules>;
  remnant_value_percent?: string | number;
  when_short?: string;
  _strays?: string[];
  start_from?: StartPattern[];
  setup_cost?: string | number;
  max_surplus_percent?: string | number;
  avoid_surplus?: boolean;
  search?: { algorithm?: string; time_limit_ms?: string | number; seed?: number };
  /** The page marks a job that it has started from a plan. */
  metadata?: { cutfront_start?: Baseline & { job: string; is_by_hand: boolean } } | null;
}

export interface Fault {
  pointer: string;
  detail: string;
}

export interface Imported {
  order: Order;
  notes: string[];
  tables: ImportedTable[];
  columns: ImportedColumn[];
  materials: { name: string | null; rows: number[]; pieces: number }[];
  skipped: { sheet?: string; line: number; text: string; reason: string }[];
}

export interface ImportedTable {
  number: number;
  sheet?: string;
  line: number;
  holds: "pieces" | "stock" | "unused";
}

export interface ImportedColumn {
  table: number;
  letter: string;
  heading: string | null;
  role: string;
  examples: string[];
}

export interface Choice {
  parameter: string;
  value: string;
}

export interface Mistake {
  line: number | null;
  detail: string;
  choices: Choice[];
}

export interface Problem {
  detail: string;
  errors?: Fault[];
  mistakes?: Mistake[];
}

export interface Job {
  id: string;
  status: Status;
  reference: string | null;
  created_at: string;
  metadata?: Order["metadata"];
  progress: { fraction: number | null } | null;
}

export type Warning = Fault & { code: string };

export interface Uncut {
  row: number;
  length: number;
  pieces: number;
}

export interface Front {
  status: Status;
  final: boolean;
  complete: boolean;
  error: Problem | null;
  search: { algorithm: string; elapsed_ms: number } | null;
  /** A front of format 1 lacks these four, and the optional fields of a plan. */
  uncut?: Uncut[];
  uncut_proved?: boolean;
  baseline?: Baseline | null;
  warnings?: Warning[];
  plans: Plan[];
}

export interface Plan {
  setups: number;
  objects: number;
  stock_length: number;
  material_cost: number;
  remnant_credit?: number;
  material_cost_bound: number;
  setups_bound?: number;
  surplus_pieces: number;
  knife_moves: number;
  max_open_stacks: number;
  lengths: { pieces: number; remnants: number };
  stock_used: StockUse[];
  remnants: { id?: string; stock_row: number; length: number; quantity: number }[];
  /** These two are left out of a summary. */
  patterns?: Pattern[];
  items?: Tally[];
}

export interface StockUse {
  id: string;
  row: number;
  material?: string | null;
  length: number;
  objects: number;
  cost: number;
  weight?: number;
}

export interface Tally {
  material?: string | null;
  length: number;
  ordered: number;
  produced: number;
  optional?: number;
  weight?: number;
}

export interface Pattern {
  setup?: number;
  stock: string;
  stock_row: number;
  material?: string | null;
  stock_length: number;
  repeat: number;
  offcut: number;
  offcut_is_remnant: boolean;
  remnant_id?: string;
  cuts: Cut[];
}

export interface Cut {
  length: number;
  count: number;
  start: number;
  pitch: number;
  items: { id: string; row: number; pieces: number }[];
}
