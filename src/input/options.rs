//! The options that every lesson's input shares.

use std::path::PathBuf;

#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Input", about = None, long_about = None)]
pub struct InputOptions {
    /// Read the main input from a file; - is standard input
    #[arg(short, long, value_name = "PATH")]
    pub file: Option<PathBuf>,

    /// The file's encoding, such as windows-1250 [default: detected]
    #[arg(long, value_name = "NAME", conflicts_with = "bytes")]
    pub encoding: Option<String>,

    /// Take the input's bytes exactly, each as a symbol
    #[arg(long)]
    pub bytes: bool,

    /// The alphabet and its order [default: the symbols of the input]
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true)]
    pub alphabet: Option<String>,

    /// Drop white space from the input
    #[arg(long)]
    pub ignore_spaces: bool,

    /// Fold the input to upper case
    #[arg(long)]
    pub ignore_case: bool,

    /// Where positions count from, in labels
    #[arg(long, value_name = "0|1", default_value = "1", value_parser = ["0", "1"], hide_possible_values = true)]
    origin: String,
}

impl InputOptions {
    pub fn origin(&self) -> usize {
        usize::from(self.origin != "0")
    }
}
