//! The files under `assets/`, compiled into the binary.

use include_dir::{Dir, include_dir};

static ASSETS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets");

/// The text of one asset.
pub fn text(path: &str) -> Option<&'static str> {
    ASSETS.get_file(path)?.contents_utf8()
}

/// The texts of all the assets in a folder.
pub fn texts_in(folder: &str) -> impl Iterator<Item = &'static str> + use<> {
    ASSETS.get_dir(folder).into_iter().flat_map(Dir::files).filter_map(|file| file.contents_utf8())
}
