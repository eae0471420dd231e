//! Pictures: rows of text, nested lists, or a picture file.

use std::io::Cursor;

use anyhow::Result;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader};

use super::lists::is_separator;
use super::{Input, graphemes};
use crate::algorithms::trees::region::{Pixels, Point};
use crate::arguments::{Argument, List};
use crate::limits;
use crate::text::{bail, error, grouped, visible_symbol};

const FORMATS: [ImageFormat; 5] = [
    ImageFormat::Bmp,
    ImageFormat::Gif,
    ImageFormat::Jpeg,
    ImageFormat::Png,
    ImageFormat::Pnm,
];

/// Reads the main input as a picture, or as a stack of them if it is `solid`.
pub fn read(input: &Input, main: &Argument<List>, solid: bool) -> Result<Pixels> {
    let Some(source) = &input.source else {
        return rows(&input.list(main)?, solid);
    };
    if let Ok(format) = image::guess_format(&source.bytes) {
        return decode(&source.bytes, format, &source.name, solid);
    }
    // Plain Netpbm is text, and may have been saved with a byte-order mark.
    let text = input.list(main)?;
    match image::guess_format(text.as_bytes()) {
        Ok(ImageFormat::Pnm) => decode(
            (text + "\n").as_bytes(),
            ImageFormat::Pnm,
            &source.name,
            solid,
        ),
        _ => rows(&text, solid),
    }
}

fn check_size(size: Point, solid: bool) -> Result<()> {
    let side = size.into_iter().fold(0, usize::max);
    let limit = if solid {
        limits::VOLUME_SIDE
    } else {
        limits::PICTURE_SIDE
    };
    if side > limit {
        bail!(
            "error-picture-too-large",
            side = grouped(side),
            limit = grouped(limit)
        );
    }
    if size.contains(&0) {
        bail!("error-picture-empty");
    }
    Ok(())
}

fn decode(bytes: &[u8], format: ImageFormat, name: &str, solid: bool) -> Result<Pixels> {
    if !FORMATS.contains(&format) {
        bail!(
            "error-picture-format",
            name,
            format = format!("{format:?}").to_uppercase()
        );
    }
    let broken = |cause: ImageError| match cause {
        ImageError::Limits(_) => error!(
            "error-picture-claims-too-much",
            name,
            limit = grouped(limits::PICTURE_SIDE)
        ),
        _ => error!("error-picture-broken", name, cause = cause.to_string()),
    };
    if format == ImageFormat::Jpeg && !has_jpeg_end(bytes) {
        bail!("error-picture-cut-off", name);
    }
    let mut decoder = ImageReader::with_format(Cursor::new(bytes), format)
        .into_decoder()
        .map_err(broken)?;
    let (columns, rows) = decoder.dimensions();

    // The header is checked before any memory is taken for what it claims.
    check_size([1, rows as usize, columns as usize], solid)?;
    // A camera stores the picture as its sensor lay, and notes which way is up.
    let orientation = decoder.orientation().map_err(broken)?;
    let mut image = DynamicImage::from_decoder(decoder).map_err(broken)?;
    image.apply_orientation(orientation);
    let image = image.into_luma_alpha16();
    let size = [1, image.height() as usize, image.width() as usize];
    Ok(Pixels::new(size, |[_, row, column]| {
        // A pixel is black if it is more than half dark when it is laid over white.
        let [light, opacity] = image.get_pixel(column as u32, row as u32).0.map(u64::from);
        let white = u64::from(u16::MAX);
        2 * (white - light) * opacity > white * white
    }))
}

/// The decoder would fill in what a cut-off JPEG lacks. A whole one has its end marker after the
/// start of its last scan.
fn has_jpeg_end(bytes: &[u8]) -> bool {
    let last = |marker: u8| bytes.windows(2).rposition(|pair| pair == [0xff, marker]);
    last(0xd9) > last(0xda)
}

/// `[[0,1],[1,0]]` as rows of text, with `/` after each layer. Words round it, as in
/// `grid = np.array(…)`, are left out.
fn unnested(text: &str, solid: bool) -> Result<String> {
    let (Some(start), Some(end)) = (
        text.find(['[', '{']).or(text.find('(')),
        text.rfind([']', '}']).or(text.rfind(')')),
    ) else {
        return Ok(text.to_owned());
    };
    let mut rows = String::new();
    let mut layers = 0_usize;
    let mut has_open_layer = false;
    for part in text
        .get(start..=end)
        .unwrap_or(text)
        .split_inclusive([']', '}', ')'])
    {
        let list = part.rsplit(['[', '{', '(']).next().unwrap_or(part);
        let pixels: Vec<&str> = list
            .split(|sign| is_separator(sign) || "]})'\"".contains(sign))
            .filter(|item| !item.is_empty())
            .map(as_sign)
            .collect();
        let is_one_row = pixels.iter().all(|pixel| pixel.len() == 1);
        if !pixels.is_empty() {
            rows += &(pixels.join(if is_one_row { "" } else { "\n" }) + "\n");
            has_open_layer = true;
        }
        // A list of lists, or of whole rows, has closed.
        if has_open_layer && (pixels.is_empty() || !is_one_row) {
            rows += "/";
            layers += 1;
            has_open_layer = false;
        }
    }
    if layers > 1 && !solid {
        bail!("error-picture-layers", count = layers);
    }
    Ok(rows)
}

/// A pixel as a program prints it.
fn as_sign(item: &str) -> &str {
    match item {
        "true" | "True" | "1." | "1.0" => "1",
        "false" | "False" | "0." | "0.0" => "0",
        other => other,
    }
}

fn rows(text: &str, solid: bool) -> Result<Pixels> {
    let text = unnested(text, solid)?;
    let layers = layers(&text, solid);
    let height = layers.first().map_or(0, Vec::len);
    let width = layers.first().map_or(0, |rows| signs(rows[0]).count());
    let mut black = Vec::new();
    for (layer, rows) in layers.iter().enumerate() {
        if rows.len() != height {
            bail!(
                "error-picture-ragged-layer",
                layer,
                count = rows.len(),
                expected = height
            );
        }
        for (row, text) in rows.iter().enumerate() {
            let mut count = 0;
            for sign in signs(text) {
                match sign {
                    "#" | "1" => black.push(true),
                    "." | "0" => black.push(false),
                    _ => bail!(
                        "error-picture-sign",
                        sign = visible_symbol(sign),
                        layer,
                        row,
                        column = count,
                        solid
                    ),
                }
                count += 1;
            }
            if count != width {
                bail!(
                    "error-picture-ragged",
                    layer,
                    row,
                    count,
                    expected = width,
                    solid
                );
            }
        }
    }
    let size = [layers.len(), height, width];
    check_size(size, solid)?;
    Ok(Pixels::new(size, |[layer, row, column]| {
        black[(layer * height + row) * width + column]
    }))
}

fn signs(row: &str) -> impl Iterator<Item = &str> {
    graphemes(row).filter(|sign| !sign.starts_with(is_separator))
}

/// A line is one row if its pixels stand apart, as in `1 0 1`. Otherwise each of its words is a
/// row.
fn layers(text: &str, solid: bool) -> Vec<Vec<&str>> {
    let has_lines = text.trim().contains('\n');
    let mut layers = Vec::new();
    let mut layer = Vec::new();
    for part in text.split_inclusive(['\n', '/']) {
        let line = part.trim_end_matches('/');
        let words: Vec<&str> = line
            .split(is_separator)
            .filter(|word| !word.is_empty())
            .collect();
        let is_one_row = has_lines && words.len() > 1 && words.iter().all(|word| word.len() == 1);
        if is_one_row {
            layer.push(line);
        } else {
            layer.extend(&words);
        }
        if solid && (words.is_empty() || part.ends_with('/')) {
            layers.push(std::mem::take(&mut layer));
        }
    }
    layers.push(layer);
    layers.retain(|layer| !layer.is_empty());
    layers
}
#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_and_layers_are_told_apart() {
        for text in [
            "10 00 / 00 01",
            "10\n00\n\n00\n01",
            "1 0\n0 0\n \n\n0,0\n0;1\n",
            "#. ../.. .#",
        ] {
            let pixels = rows(text, true).unwrap();
            assert_eq!(
                (
                    pixels.size(),
                    pixels.is_black([0, 0, 0]),
                    pixels.is_black([1, 1, 1])
                ),
                ([2, 2, 2], true, true),
                "{text}"
            );
        }
        assert_eq!(rows("10\n\n01", false).unwrap().size(), [1, 2, 2]);
    }
}
