//! How large an input may be. Each limit lies far above real use and bounds the time and memory a file can take.

pub const MEBIBYTE: u64 = 1 << 20;

/// Of a spec, table, rule pack or config.
pub const FILE_BYTES: u64 = 32 * MEBIBYTE;
pub const REPORT_BYTES: u64 = 1024 * MEBIBYTE;
pub const NESTING: usize = 32;
/// Line breaks, commas, colons and brackets in a YAML file: a count of its values that needs no parsing.
pub const YAML_MARKS: usize = 2_500_000;
/// What all the aliases of one file may add to it.
pub const ALIAS_VALUES: usize = 500_000;
pub const ALIAS_BYTES: usize = 16 << 20;
pub const EXTENDS_DEPTH: usize = 16;
pub const TABLE_ROWS: usize = 250_000;
pub const TABLE_COLUMNS: usize = 1_000;
pub const TABLE_CELLS: usize = 3_000_000;
/// For a table, when no sheet is named.
pub const SHEETS_SEARCHED: usize = 100;
pub const UNPACKED_BYTES: u64 = 96 * MEBIBYTE;
/// The problems that are shown for one file.
pub const PROBLEMS_SHOWN: usize = 100;
