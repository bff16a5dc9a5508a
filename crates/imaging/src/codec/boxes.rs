//! The boxes of ISO base media files, of which JPEG 2000, JPEG XL and HEIF are made.

use crate::directory::unsigned;
use crate::interrupt;

/// Yields each box's name and content, up to the first that is cut off.
pub struct Boxes<'a>(pub &'a [u8]);

impl<'a> Iterator for Boxes<'a> {
    type Item = (&'a [u8; 4], &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        interrupt::check();
        let [length, name, ..] = self.0.as_chunks().0 else { return None };
        let (start, end) = match u32::from_be_bytes(*length) {
            0 => (8, self.0.len()),
            1 => (16, unsigned(self.0.get(8..16)?, true).try_into().ok()?),
            length => (8, length as usize),
        };
        let content = self.0.get(start..end)?;
        self.0 = &self.0[end..];
        Some((name, content))
    }
}

/// The content of the first box at the end of a path of names.
pub fn find<'a>(within: &'a [u8], path: &[&[u8; 4]]) -> Option<&'a [u8]> {
    path.iter().try_fold(within, |within, &wanted| {
        Boxes(within).find_map(|(name, content)| (name == wanted).then_some(content))
    })
}
