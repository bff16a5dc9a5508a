//! The blocks of metadata that a file carries beside its pixels, still unparsed.

use std::borrow::Cow;

/// A file with more blocks, or longer compressed ones, is not telling facts about a picture.
const MAX_BLOCKS: usize = 256;
pub const MAX_BLOCK_LENGTH: usize = 8 << 20;
const MAX_EXPANDED_LENGTH: usize = 4 * MAX_BLOCK_LENGTH;

#[derive(Clone, Copy, PartialEq)]
pub enum Scheme {
    /// A TIFF structure.
    Exif,
    Xmp,
    /// IPTC's records, or the resources of Photoshop that hold them.
    Iptc,
    /// One EXIF field as ImageMagick writes it into a PNG: its name, a zero, and its value as text.
    ExifText,
}

#[derive(Default)]
pub struct Embedded<'a> {
    blocks: Vec<(Scheme, Cow<'a, [u8]>)>,
    expanded_length: usize,
}

impl<'a> Embedded<'a> {
    pub fn add(&mut self, scheme: Scheme, block: Option<impl Into<Cow<'a, [u8]>>>) {
        let Some(block) = block.map(Into::into).filter(|_| !self.is_full()) else { return };
        self.expanded_length += if let Cow::Owned(bytes) = &block { bytes.len() } else { 0 };
        self.blocks.push((scheme, block));
    }

    pub fn is_full(&self) -> bool {
        self.blocks.len() >= MAX_BLOCKS || self.expanded_length >= MAX_EXPANDED_LENGTH
    }

    /// In the order of the file.
    pub fn blocks(&self, wanted: Scheme) -> impl Iterator<Item = &[u8]> {
        let blocks = self.blocks.iter().filter(move |block| block.0 == wanted);
        blocks.map(|(_, block)| without_exif_label(block))
    }
}

/// JPEG's label for EXIF, which writers carry over into other formats.
pub fn without_exif_label(block: &[u8]) -> &[u8] {
    block.strip_prefix(b"Exif\0\0").unwrap_or(block)
}
