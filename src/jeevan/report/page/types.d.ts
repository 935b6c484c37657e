// The shapes of the page's data, for tsc. datasets.py makes them.

declare const Plotly: any;

type Caveated = { caveat: string | null; caveat_codes: string | null };
type People = { area: string; sex: string; residence: string };

/** A row of marts.chart_points. */
type Point = People &
  Caveated & {
    /** Whom its caveats concern, where that is more than its own people. */
    concerns?: string;
    chart: string;
    source: string;
    variant: string;
    series: string;
    label: string;
    x: number;
    /** Null in a row that only gives a reason. */
    value: number;
    value_lower: number | null;
    value_upper: number | null;
    basis: string;
    period: string | null;
    credit: string;
    lgd_code: number | null;
    summary: string | null;
    is_default: boolean;
    source_rank: number;
    variant_rank: number;
  };

type LifeTable = People & { source: string; year_from: number; year_to: number } & Record<
    "age" | "mx" | "qx" | "lx" | "person_years" | "ex" | "unrounded",
    number[]
  >;

type Source = { source: string; origin: string; title: string; citation: string | null; obtained_from: string };
type Comparison = Record<"paper" | "item" | "status" | "note" | "claim", string> &
  Record<"printed" | "computed", number | null> & { is_independent: boolean };

type Data = {
  charts: Record<"chart" | "title" | "unit" | "default_source" | "reason", string>[];
  points: Point[];
  briefs: (Record<"caveat_codes" | "warning", string | null> & Record<"area" | "topic" | "text" | "basis" | "credit", string>)[];
  caveats: { code: string; headline: string; rank: number; is_general: boolean }[];
  districts: { lgd_code: number; state: string; district: string; other_names: string | null }[];
  life_tables: LifeTable[];
  replication: Comparison[];
  findings: Record<"source" | "area" | "severity" | "detail", string>[];
  sources: Source[];
  tiles: { area: string; code: string; tile_row: number; tile_column: number }[];
  shapes: { state: string; lgd_code: number | null; spellings: string[]; polygons: unknown[] }[];
};

type Packed = { values: any[]; texts?: string[]; runs?: number[] };
type Child = Node | string | null | undefined | false | 0;

/** For Plotly. A trace that shows the points' values names their axis in `meta`. */
type Drawing = { traces: object[]; layout: { height?: number; [name: string]: unknown } };
type About = { title: string; unit: string; rows: Point[]; credits: string[]; warnings: Said[] };
type Said = { whom: string; text: string };

type Menu<Row> = {
  label: string;
  of: (row: Row) => string;
  prefer?: string[];
  rank?: (row: Row) => number;
  isSorted?: boolean;
  text?: (value: string) => string;
};
