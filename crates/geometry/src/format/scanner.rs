//! The words, numbers and punctuation of well-known text and GeoJSON.

use super::{is_space, position, structure};
use crate::{Condition, Error, Result};

/// A place in the text. White space is skipped after each token, so the next one starts here.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    text: &'a str,
    offset: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut scanner = Self { text, offset: 0 };
        scanner.advance(0);
        scanner
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    #[inline]
    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.offset).copied()
    }

    /// Moves past a token and the white space after it, and tells whether there was any.
    #[inline]
    pub fn advance(&mut self, length: usize) -> bool {
        self.offset += length;
        let token_end = self.offset;
        if self.peek() == Some(b' ') {
            self.offset += 1;
        }
        if self.peek().is_some_and(|byte| !byte.is_ascii_graphic()) {
            self.offset = self.text.len() - self.rest().trim_start_matches(is_space).len();
        }
        self.offset > token_end
    }

    #[inline]
    pub fn accept(&mut self, punctuation: u8) -> bool {
        let found = self.peek() == Some(punctuation);
        if found {
            self.advance(1);
        }
        found
    }

    #[inline]
    pub fn expect(&mut self, punctuation: u8, wanted: &str) -> Result<()> {
        if self.accept(punctuation) { Ok(()) } else { Err(self.expected(wanted)) }
    }

    /// The run of ASCII characters of one class that starts here.
    pub fn take(&mut self, is_in_class: impl Fn(&u8) -> bool) -> &'a str {
        let rest = self.rest();
        let token = &rest[..rest.bytes().take_while(is_in_class).count()];
        self.advance(token.len());
        token
    }

    pub fn word(&mut self) -> &'a str {
        self.take(u8::is_ascii_alphabetic)
    }

    pub fn accept_word(&mut self, word: &str) -> bool {
        let mut ahead = *self;
        let found = ahead.word().eq_ignore_ascii_case(word);
        if found {
            *self = ahead;
        }
        found
    }

    #[inline]
    pub fn at_end_of_vertex(&self) -> bool {
        matches!(self.peek(), Some(b',' | b')' | b']') | None)
    }

    #[inline]
    pub fn number(&mut self) -> Result<f64> {
        self.number_if(f64::is_finite)
    }

    /// A number, of which `is_allowed` may also let NaN or infinity pass.
    #[inline]
    pub fn number_if(&mut self, is_allowed: impl Fn(f64) -> bool) -> Result<f64> {
        let start = *self;
        match fast_float2::parse_partial::<f64, _>(&self.text.as_bytes()[self.offset..]) {
            Ok((number, _)) if !is_allowed(number) => Err(self.expected("a finite number")),
            Ok((number, length)) if self.advance(length) || self.at_end_of_vertex() => Ok(number),
            _ => Err(start.expected("a number")),
        }
    }

    #[cold]
    pub fn expected(&self, wanted: &str) -> Error {
        self.locate(Error::new(Condition::InvalidText, format!("Expected {wanted}")))
    }

    #[cold]
    pub fn locate(&self, error: Error) -> Error {
        structure::located(error, &position::describe(self.text, self.offset))
    }
}
