// The shapes of the page's data, for tsc. datasets.sql makes them.

declare const Plotly: any;

/** A row of any dataset. */
type Row = Record<string, any>;

/** What a chart draws. Its `value` is null where the warehouse gives a reason in place of a figure. */
type Point = Row & {
  place: string;
  sex: string;
  residence: string;
  period: string;
  /** The line or the kind of mark that it belongs to, and its own name along the axis. */
  series?: string;
  label?: string;
  x: number;
  value: number;
  value_lower?: number | null;
  value_upper?: number | null;
  basis: string;
  credit: string;
  caveat_codes: string | null;
};

type Figures = "estimates" | "outlook" | "own" | "changes" | "crossovers" | "pyramids" | "avoidable" | "losses" | "excess";
type Data = Record<Figures | "registration" | "spreads" | "groups" | "group_gaps" | "causes" | "targets", Point[]> &
  Record<"places" | "measures" | "tables" | "briefs" | "caveats" | "replication" | "findings" | "sources" | "tiles" | "shapes", Row[]>;

type Packed = { values: any[]; texts?: string[]; runs?: number[] };
type Child = Node | string | null | undefined | false | 0 | Child[];

/** For Plotly. A trace that shows the points' values names their axis in `meta`. */
type Drawing = { traces: object[]; layout: { height?: number; [name: string]: unknown } };

/** What a chart says of itself, on the page and in its downloads. */
type Told = {
  title: string;
  unit: string;
  summary?: string;
  /** The warning that is never folded away. */
  pinned?: string;
  /** The figures whose warnings it has, if those are not its own points. */
  restsOn?: Point[];
  /** More columns for its CSV, by heading. */
  columns?: Record<string, (row: Point) => unknown>;
  /** In the brief, whose own words stand for its title, its warnings and its source. */
  isSmall?: boolean;
};
type About = Told & { rows: Point[] };
type Said = { whom: string; text: string; isGeneral: boolean };

type Menu = {
  label: string;
  of: (row: any) => string;
  prefer?: string[];
  isSorted?: boolean;
  /** Whether a choice with no figure stays chosen, with a reason. Otherwise another takes its place. */
  isKept?: boolean;
  text?: (value: string) => string;
};
