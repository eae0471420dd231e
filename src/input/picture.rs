//! Pictures: rows of text, Netpbm or PNG.

use std::io::Cursor;

use anyhow::Result;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader};

use super::lists::is_separator;
use super::{Input, graphemes};
use crate::algorithms::trees::region::{Pixels, Point};
use crate::limits;
use crate::words::{fault, grouped, refuse, visible_symbol};

/// Reads the main input as a picture, or as a stack of them if it is `solid`.
pub fn read(input: &Input<'_>, typed: &[String], solid: bool) -> Result<Pixels> {
    let name = input.source.map_or("", |source| &source.name);
    if let Some(source) = input.source
        && let Ok(format) = image::guess_format(&source.bytes)
    {
        return decode(&source.bytes, format, name, solid);
    }
    let text = input.list(typed)?;
    // Plain Netpbm is text, and may have been saved with a byte-order mark.
    match image::guess_format(text.as_bytes()) {
        Ok(ImageFormat::Pnm) if input.source.is_some() => {
            decode((text + "\n").as_bytes(), ImageFormat::Pnm, name, solid)
        }
        _ => rows(&text, solid),
    }
}

fn check_size(size: Point, solid: bool) -> Result<()> {
    let (side, limit) =
        (size.into_iter().max().unwrap_or(0), if solid { limits::VOLUME_SIDE } else { limits::PICTURE_SIDE });
    if side > limit {
        refuse!("error-picture-too-large", side = grouped(side), limit = grouped(limit));
    }
    if size.contains(&0) {
        refuse!("error-picture-empty");
    }
    Ok(())
}

fn decode(bytes: &[u8], format: ImageFormat, name: &str, solid: bool) -> Result<Pixels> {
    if !matches!(format, ImageFormat::Png | ImageFormat::Pnm) {
        refuse!("error-picture-format", name, format = format!("{format:?}").to_uppercase());
    }
    let broken = |cause: ImageError| match cause {
        ImageError::Limits(_) => fault!("error-picture-claims-too-much", name, limit = grouped(limits::PICTURE_SIDE)),
        _ => fault!("error-picture-broken", name, cause = cause.to_string()),
    };
    let decoder = ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(broken)?;
    let (columns, rows) = decoder.dimensions();
    let size = [1, rows as usize, columns as usize];
    // The header is checked before any memory is taken for what it claims.
    check_size(size, solid)?;
    let image = DynamicImage::from_decoder(decoder).map_err(broken)?.into_luma_alpha16();
    Ok(Pixels::new(size, |[_, row, column]| {
        let [light, opacity] = image.get_pixel(column as u32, row as u32).0.map(u64::from);
        let white = u64::from(u16::MAX);
        2 * (white - light) * opacity > white * white
    }))
}

fn rows(text: &str, solid: bool) -> Result<Pixels> {
    let layers = layers(text, solid);
    let size =
        [layers.len(), layers.first().map_or(0, Vec::len), layers.first().map_or(0, |rows| signs(rows[0]).count())];
    let mut black = Vec::new();
    for (layer, rows) in layers.iter().enumerate() {
        if rows.len() != size[1] {
            refuse!("error-picture-ragged-layer", layer, count = rows.len(), expected = size[1]);
        }
        for (row, text) in rows.iter().enumerate() {
            for (column, sign) in signs(text).enumerate() {
                match sign {
                    "#" | "1" | "." | "0" => black.push(matches!(sign, "#" | "1")),
                    _ => refuse!("error-picture-sign", sign = visible_symbol(sign), layer, row, column, solid),
                }
            }
            if signs(text).count() != size[2] {
                refuse!("error-picture-ragged", layer, row, count = signs(text).count(), expected = size[2], solid);
            }
        }
    }
    check_size(size, solid)?;
    Ok(Pixels::new(size, |[layer, row, column]| black[(layer * size[1] + row) * size[2] + column]))
}

fn signs(row: &str) -> impl Iterator<Item = &str> {
    graphemes(row).filter(|sign| !sign.starts_with(is_separator))
}

/// A line is one row if its pixels stand apart, as in `1 0 1`; otherwise each of its words is a row.
fn layers(text: &str, solid: bool) -> Vec<Vec<&str>> {
    let mut layers = vec![Vec::new()];
    let has_lines = text.trim().contains('\n');
    for part in text.split_inclusive(['\n', '/']) {
        let rows = part.trim_end_matches('/');
        let words: Vec<&str> = rows.split(is_separator).filter(|word| !word.is_empty()).collect();
        let is_one_row = has_lines && words.len() > 1 && words.iter().all(|word| word.len() == 1);
        let ends_layer = solid && (words.is_empty() || part.ends_with('/'));
        let last = layers.len() - 1;
        layers[last].extend(if is_one_row { vec![rows] } else { words });
        layers.extend(ends_layer.then(Vec::new));
    }
    layers.retain(|layer| !layer.is_empty());
    layers
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_and_layers_are_told_apart() {
        for text in ["10 00 / 00 01", "10\n00\n\n00\n01", "1 0\n0 0\n \n\n0,0\n0;1\n", "#. ../.. .#"] {
            let pixels = rows(text, true).unwrap();
            assert_eq!(
                (pixels.size(), pixels.is_black([0, 0, 0]), pixels.is_black([1, 1, 1])),
                ([2, 2, 2], true, true),
                "{text}"
            );
        }
        assert_eq!(rows("10\n\n01", false).unwrap().size(), [1, 2, 2]);
    }
}
