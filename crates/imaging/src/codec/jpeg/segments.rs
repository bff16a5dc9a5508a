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
    pub const RESTART_INTERVAL: u8 = 0xDD;
    pub const APPLICATION: u8 = 0xE0;

    pub fn starts_frame(code: u8) -> bool {
        matches!(code, 0xC0..=0xC3 | 0xC5..=0xC7 | 0xC9..=0xCB | 0xCD..=0xCF)
    }
}

/// Yields each marker's code and payload. Stray bytes between segments are common and harmless.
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

    pub fn next_marker(&mut self) -> Option<u8> {
        loop {
            interrupt::check();
            self.rest = &self.rest[memchr(0xFF, self.rest)? + 1..];
            if !matches!(self.rest.first()?, 0 | 0xFF) {
                return self.rest.split_off_first().copied();
            }
        }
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
