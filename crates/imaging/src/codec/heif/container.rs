//! What a HEIF file (ISO/IEC 23008-12) says of its pictures, read with the `heifer-isobmff` crate.

use std::collections::HashSet;

use heifer_isobmff::boxes::{ColorInfo, Property, parse_item_infos};
use heifer_isobmff::{HeifFile, ItemId};

use super::signal::Signal;
use crate::codec::boxes::Boxes;
use crate::orientation::Orientation;
use crate::{Error, Result, Size};

/// The parser finds items by going through all. A photograph of 200 megapixels has 800.
const MAX_ITEMS: usize = 10_000;
const MAX_AUXILIARIES: usize = 64;
const MAX_DIRECTORY_LENGTH: usize = 1 << 20;

const ALPHA_NAMES: [&str; 2] =
    ["urn:mpeg:hevc:2015:auxid:1", "urn:mpeg:mpegB:cicp:systems:auxiliary:alpha"];

pub fn fault(error: heifer_isobmff::Error) -> Error {
    match error {
        heifer_isobmff::Error::UnexpectedEof => Error::cut_off(),
        other => Error::unsound(other),
    }
}

/// Bytes after the last whole box are ignored. If pictures lie there, reading them fails.
pub fn parse(content: &[u8]) -> Result<HeifFile<'_>> {
    let mut top_level = Boxes(content);
    let mut directories = top_level.by_ref().filter(|(name, _)| *name == b"meta").peekable();
    directories.peek().ok_or_else(Error::cut_off)?;
    if !directories.all(|(_, directory)| is_modest(directory)) {
        return Err(Error::unsound("its directory of items is too large or malformed"));
    }
    HeifFile::parse(&content[..content.len() - top_level.0.len()]).map_err(fault)
}

/// Whether the parser's memory stays in proportion to the bytes. It would not with extents of no
/// bytes, or with items that share a number and so each get a copy of its extents.
fn is_modest(directory: &[u8]) -> bool {
    let mut parts = Boxes(directory.get(4..).unwrap_or_default());
    parts.all(|(name, data)| match name {
        b"idat" => true,
        b"iprp" => data.len() <= 4 * MAX_DIRECTORY_LENGTH,
        _ if data.len() > MAX_DIRECTORY_LENGTH => false,
        b"iloc" => data.get(4).is_some_and(|&field_lengths| field_lengths != 0),
        b"iinf" => parse_item_infos(data).is_ok_and(|items| {
            let mut seen = HashSet::new();
            items.len() <= MAX_ITEMS && items.iter().all(|item| seen.insert(item.id))
        }),
        _ => true,
    })
}

/// The primary picture, and then the others of a burst or a collection.
pub fn pictures(file: &HeifFile) -> Vec<ItemId> {
    let others = file.top_level_image_ids().into_iter().filter(|&id| id != file.primary_id);
    [file.primary_id].into_iter().chain(others).collect()
}

/// A coded picture, or a grid of them.
pub struct Layer {
    pub size: Size,
    pub tile: Size,
    pub columns: usize,
    /// Row by row.
    pub tiles: Vec<ItemId>,
    /// What the container says of the samples, which overrides what the coded data says.
    pub signal: Option<Signal>,
}

impl Layer {
    fn read(file: &HeifFile, id: ItemId) -> Result<Self> {
        let size_of = |id| match file.image_size(id).map_err(fault)? {
            Some((width @ 1.., height @ 1..)) => Ok(Size { height, width }),
            _ => Err(Error::unsound("a picture has no size")),
        };
        let (size, columns, rows, tiles) = match &file.item(id).map_err(fault)?.item_type.0 {
            b"grid" => {
                let grid = file.grid(id).map_err(fault)?;
                let size = Size { height: grid.output_height, width: grid.output_width };
                (
                    size,
                    grid.columns.into(),
                    grid.rows.into(),
                    file.referenced_items(id, b"dimg").to_vec(),
                )
            }
            _ => (size_of(id)?, 1, 1, vec![id]),
        };
        let misfit = || Error::unsound("its tiles do not fit the picture");
        let first = *tiles.first().ok_or_else(misfit)?;
        let tile = size_of(first)?;
        let is_covered =
            rows * tile.rows() >= size.rows() && columns * tile.columns() >= size.columns();
        if tiles.len() != rows * columns || !is_covered || size.pixels() == 0 {
            return Err(misfit());
        }
        let signal = colors(file, [id, first]).find_map(|color| match *color {
            ColorInfo::Nclx { primaries, transfer, matrix, full_range } => {
                Some(Signal { primaries, transfer, matrix, is_full_range: full_range })
            }
            ColorInfo::Icc(_) => None,
        });
        Ok(Self { size, tile, columns, tiles, signal })
    }

    pub fn coded_pixels(&self) -> usize {
        self.tiles.len().saturating_mul(self.tile.pixels())
    }
}

fn properties<'a>(file: &'a HeifFile, id: ItemId) -> impl Iterator<Item = &'a Property> {
    file.item_properties(id).into_iter().flatten()
}

fn colors<'a>(file: &'a HeifFile, items: [ItemId; 2]) -> impl Iterator<Item = &'a ColorInfo> {
    let properties = items.into_iter().flat_map(|id| properties(file, id));
    properties.filter_map(
        |property| if let Property::Color(color) = property { Some(color) } else { None },
    )
}

/// How a picture is put together.
pub struct Composition {
    pub color: Layer,
    pub alpha: Option<Layer>,
    pub is_premultiplied: bool,
    pub profile: Option<Vec<u8>>,
    /// The top, the left and the size of the part that is shown, before it is turned.
    pub corner: (usize, usize),
    pub size: Size,
    pub orientation: Orientation,
}

impl Composition {
    pub fn read(file: &HeifFile, id: ItemId) -> Result<Self> {
        // An identity item is another item with more transformations.
        let is_identity = file.item(id).map_err(fault)?.item_type.0 == *b"iden";
        let base = file
            .referenced_items(id, b"dimg")
            .first()
            .filter(|_| is_identity)
            .map_or(id, |&base| base);
        let color = Layer::read(file, base)?;
        let is_alpha = |&auxiliary: &ItemId| {
            properties(file, auxiliary).any(|property| {
                matches!(property, Property::AuxiliaryType(name) if ALPHA_NAMES.contains(&name.as_str()))
            })
        };
        let alpha =
            file.referencing_items(base, b"auxl").into_iter().take(MAX_AUXILIARIES).find(is_alpha);
        let profile = colors(file, [base, color.tiles[0]]).find_map(|color| match color {
            ColorInfo::Icc(profile) => Some(profile.clone()),
            ColorInfo::Nclx { .. } => None,
        });
        let mut whole = Self {
            alpha: alpha.map(|alpha| Layer::read(file, alpha)).transpose()?,
            is_premultiplied: !file.referenced_items(base, b"prem").is_empty(),
            profile,
            corner: (0, 0),
            size: color.size,
            orientation: Orientation::default(),
            color,
        };
        let later = properties(file, id).filter(|_| is_identity);
        properties(file, base).chain(later).for_each(|property| whole.transform(property));
        Ok(whole)
    }

    fn transform(&mut self, property: &Property) {
        let turn = match *property {
            Property::Rotation(quarters) => Orientation::quarter_turns(quarters.into()),
            Property::Mirror(true) => Orientation::UPSIDE_DOWN,
            Property::Mirror(false) => Orientation::MIRRORED,
            Property::CleanAperture { width, height, horiz_offset, vert_offset } => {
                let turned = self.orientation.apply_to_size(self.size);
                let (top, height) = aperture(turned.height, height, vert_offset);
                let (left, width) = aperture(turned.width, width, horiz_offset);
                let part = Size { height, width };
                let (top, left) = self.orientation.corner_before((top, left), part, turned);
                self.corner = (self.corner.0 + top, self.corner.1 + left);
                self.size = self.orientation.apply_to_size(part);
                return;
            }
            _ => return,
        };
        self.orientation = self.orientation.then(turn);
    }
}

/// The start and length, within a side, of a span that is given by its length and its centre's offset.
fn aperture(side: u32, length: (u32, u32), offset: (i32, u32)) -> (usize, u32) {
    let length = (length.0.checked_div(length.1).unwrap_or(side)).clamp(1, side);
    let start = f64::from(side - length) / 2.0 + f64::from(offset.0) / f64::from(offset.1);
    ((start.round() as u32).min(side - length) as usize, length)
}
