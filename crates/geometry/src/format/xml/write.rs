//! Builds XML text whose elements all have one prefix.

use crate::format::{decimal, number, position};
use crate::{Condition, Coord, Dims, Error, Result, interrupt, limits};

pub struct XmlWriter {
    text: String,
    /// With its colon, or empty.
    prefix: String,
    /// Taken by the next element. Each attribute follows a space.
    attributes: String,
    /// If given, numbers are written as [`decimal`] writes them, and otherwise in full.
    pub decimals: Option<usize>,
}

impl XmlWriter {
    /// An empty prefix stands for none.
    pub fn new(prefix: &str) -> Result<Self> {
        let is_start = |character: char| character.is_ascii_alphabetic() || character == '_';
        let is_inner = |c: char| is_start(c) || c.is_ascii_digit() || matches!(c, '-' | '.');
        if !prefix.chars().take(1).all(is_start) || !prefix.chars().all(is_inner) {
            let detail = format!("\"{}\" is not an XML prefix.", position::excerpt(prefix));
            return Err(Error::new(Condition::InvalidArgument, detail)
                .with_hint("Use a letter followed by letters or digits, without the colon."));
        }
        let prefix = if prefix.is_empty() { String::new() } else { format!("{prefix}:") };
        Ok(Self { text: String::new(), prefix, attributes: String::new(), decimals: None })
    }

    pub fn prefix(&self) -> &str {
        &self.prefix
    }

    /// Gives the next element an attribute.
    pub fn attribute(&mut self, name: &str, value: &str) {
        self.attributes.extend([" ", name, "=\"", &quick_xml::escape::escape(value), "\""]);
    }

    pub fn open(&mut self, name: &str) {
        interrupt::check();
        if !self.is_full() {
            self.text.extend(["<", &self.prefix, name, &self.attributes, ">"]);
        }
        self.attributes.clear();
    }

    pub fn close(&mut self, name: &str) {
        if !self.is_full() {
            self.text.extend(["</", &self.prefix, name, ">"]);
        }
    }

    /// An element of vertices, with spaces between them and `separator` within each.
    pub fn positions(&mut self, name: &str, coords: &[Coord], dims: Dims, separator: char) {
        self.open(name);
        for (index, coord) in coords.iter().enumerate() {
            interrupt::check();
            if self.is_full() {
                return;
            }
            for (axis, ordinate) in coord.ordinates(dims).enumerate() {
                self.text.extend(if axis > 0 {
                    Some(separator)
                } else {
                    (index > 0).then_some(' ')
                });
                match self.decimals {
                    Some(decimals) => decimal::push(&mut self.text, ordinate, decimals),
                    None => number::push(&mut self.text, ordinate),
                }
            }
        }
        self.close(name);
    }

    fn is_full(&self) -> bool {
        self.text.len() > limits::MAX_TEXT_LENGTH
    }

    pub fn finish(self) -> Result<String> {
        limits::check_text(&self.text).map(|()| self.text)
    }
}
