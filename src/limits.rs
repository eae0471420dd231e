//! How much input is taken. `docs/commands.md` lists these for users.

pub const INPUT_BYTES: usize = 16 << 20;
/// The `answers.json` of a large class.
pub const ANSWERS_BYTES: usize = 256 << 20;
pub const PATTERN_SYMBOLS: usize = 10_000;
/// Sliding every prefix under itself takes m² steps.
pub const BORDERS_SYMBOLS: usize = 1_000;
pub const DECODED_SYMBOLS: usize = 16 << 20;
/// Each block of a compressed file is a few phases.
pub const DEFLATE_BLOCKS: usize = 500_000;
pub const CODE_WORD_SIGNS: usize = 100;
/// LZ77's search for a repeat emits no events, so the step limit does not bound its time. These do:
/// they limit the window, and the lookahead, times the length of the text.
pub const LZ77_WINDOW_BY_LENGTH: u64 = 1 << 39;
pub const LZ77_LOOKAHEAD_BY_LENGTH: u64 = 1 << 33;
/// The Burrows–Wheeler transform sorts without events, and move-to-front searches its list without
/// them. These limit the text, and its length times the size of its alphabet.
pub const BWT_SYMBOLS: usize = 1 << 20;
pub const BWT_ALPHABET_BY_LENGTH: u64 = 1 << 32;

pub const AMOUNT: usize = 1_000_000;
pub const KINDS_OF_COIN: usize = 100;
/// A table of dynamic programming, or of an automaton.
pub const TABLE_CELLS: usize = 5_000_000;
/// The keys of a red-black tree, a B-tree or a heap, with those of its operations.
pub const TREE_KEYS: usize = 250_000;
/// A splay tree changes all along the path of each, and its history keeps every change.
pub const SPLAY_KEYS: usize = 150_000;

pub const PICTURE_SIDE: usize = 4_096;
pub const VOLUME_SIDE: usize = 256;

/// Steps of a run that is recorded, for the player or a printed board.
pub const RECORDED_STEPS: usize = 50_000_000;
/// A run of at most so many steps is recorded without being counted first.
pub const UNCOUNTED_STEPS: usize = 12_000_000;
/// Steps of a run that is only counted, for its result.
pub const COUNTED_STEPS: usize = 250_000_000;
/// Steps of a run that is typeset: Markdown, LaTeX, slides, the page and the picture.
pub const TYPESET_STEPS: usize = 10_000;

/// An exercise is worked by hand. These bound its run, its input, any of its tables, and its
/// picture.
pub const EXERCISE_STEPS: usize = 10_000;
pub const EXERCISE_BYTES: usize = 10_000;
pub const EXERCISE_COLUMNS: usize = 500;
pub const EXERCISE_PICTURE_SIDE: usize = 32;

/// Printing to a terminal stops after so many bytes.
pub const TERMINAL_BYTES: usize = 1 << 20;
/// LaTeX cannot measure a much wider table.
pub const LATEX_COLUMNS: usize = 200;
