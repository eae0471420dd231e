//! The files under `assets/`, compiled into the binary.

use include_dir::{Dir, include_dir};

static ASSETS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets");

/// The text of one asset. Paths come from the source, where a test checks them, and never from the
/// user.
pub fn text(path: &str) -> &'static str {
    match ASSETS.get_file(path).and_then(|file| file.contents_utf8()) {
        Some(text) => text,
        None => panic!("there is no asset {path}"),
    }
}

/// The texts of all the assets in a folder.
pub fn texts_in(folder: &str) -> impl Iterator<Item = &'static str> + use<> {
    ASSETS
        .get_dir(folder)
        .into_iter()
        .flat_map(Dir::files)
        .filter_map(|file| file.contents_utf8())
}
