//! Splits a JPEG file at its markers.

use memchr::memchr;

use crate::limits::reserve;
use crate::{Error, Result, interrupt};

pub mod marker {
    pub const BASELINE_FRAME: u8 = 0xC0;
    pub const HUFFMAN_TABLES: u8 = 0xC4;
    pub const RESTART: u8 = 0xD0;
    pub const START: u8 = 0xD8;
    pub const END: u8 = 0xD9;
    pub const SCAN: u8 = 0xDA;
    pub const QUANTIZATION_TABLES: u8 = 0xDB;
    pub const LINE_COUNT: u8 = 0xDC;
    pub const RESTART_INTERVAL: u8 = 0xDD;
    pub const APPLICATION: u8 = 0xE0;

    pub fn starts_frame(code: u8) -> bool {
        matches!(code, 0xC0..=0xC3 | 0xC5..=0xC7 | 0xC9..=0xCB | 0xCD..=0xCF)
    }
}

/// How many markers, which damage may have made of coded data, are passed to find a restart.
const MAX_FALSE_MARKERS: usize = 16;

/// Yields each marker's code and payload. Stray bytes between segments are common and harmless.
#[derive(Clone)]
pub struct Segments<'a> {
    rest: &'a [u8],
}

impl<'a> Segments<'a> {
    pub fn new(content: &'a [u8]) -> Self {
        Self { rest: content }
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.len() < 2
    }

    fn next_marker(&mut self) -> Option<u8> {
        loop {
            interrupt::check();
            self.rest = &self.rest[memchr(0xFF, self.rest)? + 1..];
            if !matches!(self.rest.first()?, 0 | 0xFF) {
                return self.rest.split_off_first().copied();
            }
        }
    }

    /// Moves past the restart marker that ends this interval, or else past a later one, and tells
    /// how many are missing. It stays where it is if the scan has no more.
    pub fn restart(&mut self, interval: usize) -> Option<usize> {
        // Restart markers count to eight and start again.
        let beyond = |code: u8| {
            let number = code.checked_sub(marker::RESTART).filter(|&number| number < 8)?;
            Some((usize::from(number) + 8 - interval % 8) % 8)
        };
        let mut ahead = self.clone();
        for _ in 0..MAX_FALSE_MARKERS {
            let code = ahead.next_marker().filter(|&code| code != marker::SCAN)?;
            // A marker out of turn is believed unless the next one contradicts it.
            let is_confirmed = |missing: usize| {
                ahead.clone().next_marker().and_then(beyond).is_none_or(|next| next == missing + 1)
            };
            if let Some(missing) =
                beyond(code).filter(|&missing| missing == 0 || is_confirmed(missing))
            {
                *self = ahead;
                return Some(missing);
            }
        }
        None
    }

    /// Copies the coded data up to the next marker, less the zero that follows each 0xFF.
    pub fn read_coded_data(&mut self, data: &mut Vec<u8>) -> Result<()> {
        data.clear();
        reserve(data, self.rest.len())?;
        loop {
            interrupt::check();
            let plain = memchr(0xFF, self.rest).unwrap_or(self.rest.len());
            data.extend_from_slice(&self.rest[..plain]);
            self.rest = &self.rest[plain..];
            match self.rest {
                [_, 0, rest @ ..] => {
                    data.push(0xFF);
                    self.rest = rest;
                }
                [_, 0xFF, ..] => self.rest = &self.rest[1..],
                _ => return Ok(()),
            }
        }
    }
}

impl<'a> Iterator for Segments<'a> {
    type Item = Result<(u8, &'a [u8])>;

    fn next(&mut self) -> Option<Self::Item> {
        let code = self.next_marker()?;
        if matches!(code, 1 | marker::RESTART..=marker::END) {
            return Some(Ok((code, &[])));
        }
        let length = usize::from(u16::from_be_bytes(*self.rest.first_chunk()?)).max(2);
        let segment = self.rest.split_off(..length).ok_or_else(Error::cut_off);
        Some(segment.map(|segment| (code, &segment[2..])))
    }
}

/// The segments that come before the first scan.
pub fn header(content: &[u8]) -> impl Iterator<Item = (u8, &[u8])> {
    Segments::new(content).map_while(Result::ok).take_while(|&(code, _)| code != marker::SCAN)
}
