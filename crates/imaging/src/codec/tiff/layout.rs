//! Where a TIFF file keeps its pages, and each page its strips or tiles.

use crate::directory::{Directory, kind, tag};
use crate::limits::MAX_SIDE;
use crate::{Error, Result, Size, interrupt};

const MAX_DIRECTORIES: usize = 100_000;

fn directories(content: &[u8]) -> impl Iterator<Item = Directory<'_>> {
    Directory::first(content).into_iter().flat_map(Directory::chain).take(MAX_DIRECTORIES)
}

/// Thumbnails, overviews and masks are no pages.
pub fn pages(content: &[u8]) -> impl Iterator<Item = Directory<'_>> {
    let is_page = |directory: &Directory| {
        let role = directory.integer(tag::SUBFILE_TYPE).unwrap_or(0);
        role & (tag::REDUCED_COPY | tag::MASK) == 0 && directory.size().pixels() > 0
    };
    directories(content).take(1).chain(directories(content).skip(1).filter(is_page))
}

pub fn page(content: &[u8], number: usize) -> Result<Directory<'_>> {
    pages(content)
        .nth(number)
        .filter(|page| page.next_offset().is_some())
        .ok_or_else(Error::cut_off)
}

/// A strip or a tile.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    /// `None` if its byte count reaches past the end of the file.
    pub stated: Option<&'a [u8]>,
    /// The file from its start on.
    pub rest: &'a [u8],
}

pub fn pieces<'a>(
    content: &'a [u8],
    page: Directory<'a>,
) -> impl Iterator<Item = Result<Piece<'a>>> {
    let (offsets, lengths) = match page.field(tag::TILE_OFFSETS) {
        Some(_) => (tag::TILE_OFFSETS, tag::TILE_LENGTHS),
        None => (tag::STRIP_OFFSETS, tag::STRIP_LENGTHS),
    };
    let mut lengths = page.integers(lengths);
    page.integers(offsets).map(move |offset| {
        interrupt::check();
        let rest = content.get(offset as usize..).ok_or_else(Error::cut_off)?;
        let stated = lengths.next().map_or(Some(rest), |length| rest.get(..length as usize));
        // Offset 0 marks a piece that was never written.
        Ok(Piece { stated, rest: if offset == 0 { &[] } else { rest } })
    })
}

/// Checks that the file holds the pixels of every page, and the fields that describe them. If byte
/// counts reach past its end, only decoding can tell: the page that lies last is returned for that.
pub fn check_whole(content: &[u8]) -> Result<Option<Directory<'_>>> {
    let (mut doubtful, mut least_room) = (None, usize::MAX);
    for page in directories(content) {
        let mut layout =
            page.fields().filter(|field| (tag::WIDTH..=tag::SUBSAMPLING).contains(&field.tag));
        let lacks_values =
            layout.any(|field| field.data.is_none() && kind::length(field.kind).is_some());
        if lacks_values || page.next_offset().is_none_or(|next| page.at(next).is_none()) {
            return Err(Error::cut_off());
        }
        for piece in pieces(content, page) {
            if let Piece { stated: None, rest } = piece?
                && rest.len() < least_room
            {
                (doubtful, least_room) = (Some(page), rest.len());
            }
        }
    }
    Ok(doubtful)
}

/// The size of a strip or tile.
pub fn piece_size(page: &Directory, size: Size) -> Result<Size> {
    let height = page.integer(tag::TILE_HEIGHT).or(page.integer(tag::ROWS_PER_STRIP));
    let height = height.filter(|&rows| rows > 0).unwrap_or(u64::MAX).min(size.height.into());
    let width = page.integer(tag::TILE_WIDTH).unwrap_or(size.width.into());
    // Padding is decoded too, so it must not multiply the pixels that the limit let through.
    if width == 0
        || width > MAX_SIDE.into()
        || height * width > 2 * size.pixels() as u64 + (1 << 24)
    {
        return Err(Error::unsound("its tiles do not fit the picture"));
    }
    Ok(Size { height: height as u32, width: width as u32 })
}
