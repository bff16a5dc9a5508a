//! The reader and writer given to codec crates, through which they can be cancelled and bounded.

use std::io::{self, BufRead, Cursor, Read, Seek, SeekFrom, Write};

use crate::limits::{check_content_length, reserve};
use crate::{Condition, Error, Result, interrupt};

/// Bytes between chances to cancel. Deflate expands them at most a thousandfold.
pub const STEP: usize = 32 << 10;

/// What an encoder reports.
pub type Written = std::result::Result<(), Box<dyn std::error::Error>>;

pub struct Input<'a>(Cursor<&'a [u8]>);

impl<'a> Input<'a> {
    pub fn new(content: &'a [u8]) -> Self {
        Self(Cursor::new(content))
    }
}

impl Read for Input<'_> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        interrupt::check();
        self.0.read(buffer)
    }
}

impl BufRead for Input<'_> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        interrupt::check();
        self.0.fill_buf().map(|rest| &rest[..rest.len().min(STEP)])
    }

    #[inline]
    fn consume(&mut self, amount: usize) {
        self.0.consume(amount);
    }
}

impl Seek for Input<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.0.seek(position)
    }
}

/// A failure to read from memory, which means that the bytes ran out or make no sense.
pub fn read_failure(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => Error::cut_off(),
        _ => Error::unsound(error),
    }
}

#[derive(Default)]
pub struct Output {
    pub bytes: Vec<u8>,
    /// Kept here because encoders wrap, reword or drop a writer's error.
    refusal: Option<Error>,
}

impl Output {
    /// Makes room for more bytes, if a file may be that long.
    pub fn make_room(&mut self, more: usize) -> io::Result<()> {
        check_content_length((self.bytes.len() + more) as u64)
            .and_then(|()| reserve(&mut self.bytes, more))
            .map_err(|error| io::Error::other(self.refusal.insert(error).clone()))
    }

    pub fn finish(self, written: Written) -> Result<Vec<u8>> {
        self.refusal.map_or(Ok(()), Err)?;
        written.map_err(|error| match error.downcast::<Error>() {
            Ok(own) => *own,
            Err(other) => {
                let detail = format!("The picture does not fit the format: {other}.");
                Error::new(Condition::LimitExceeded, detail)
            }
        })?;
        check_content_length(self.bytes.len() as u64).map(|()| self.bytes)
    }
}

impl Write for Output {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // Encoders flush when they are dropped, which also happens while a cancel unwinds.
        let crosses_step = self.bytes.len() % STEP + bytes.len() >= STEP;
        if crosses_step && !std::thread::panicking() {
            interrupt::check();
        }
        if crosses_step || bytes.len() > self.bytes.capacity() - self.bytes.len() {
            self.make_room(bytes.len())?;
        }
        self.bytes.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
