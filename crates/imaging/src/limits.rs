//! The bounds on what is read and made, and allocation that fails with an error.

use std::hint::black_box;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::{Condition, Error, Result, Size};

/// Bytes in one file. Twice as many hex digits must fit a line of a dump, which holds 1 GB.
pub const MAX_CONTENT_LENGTH: usize = 500_000_000;

/// Pixels along one side, which bounds the buffers and filters that are made for each row.
pub const MAX_SIDE: u32 = 1_000_000;

/// Characters in the name of a format.
pub const MAX_FORMAT_LENGTH: usize = 64;

/// Pairs of colour and frequency in a histogram.
pub const MAX_HISTOGRAM_LENGTH: usize = 1024;

/// The most pixels that a picture may have, as input or as output.
#[derive(Clone, Copy, Debug)]
pub struct PixelLimit(pub u64);

impl PixelLimit {
    pub const DEFAULT: Self = Self(250_000_000);
    /// For reading a header, when no pixel will be decoded.
    pub const NONE: Self = Self(u64::MAX);

    pub fn admit(self, height: u64, width: u64) -> Result<Size> {
        let refuse = |bound: String| {
            let detail = format!("The picture is {height} high and {width} wide; {bound}.");
            Error::new(Condition::LimitExceeded, detail)
        };
        if height.saturating_mul(width) > self.0 {
            return Err(refuse(format!("sqlmm.max_pixels allows {} pixels", self.0))
                .with_hint("A superuser can raise sqlmm.max_pixels."));
        }
        if height.max(width) > MAX_SIDE.into() {
            return Err(refuse(format!("a side has at most {MAX_SIDE} pixels")));
        }
        Ok(Size { height: height as u32, width: width as u32 })
    }

    pub fn check(self, size: Size) -> Result<()> {
        self.admit(size.height.into(), size.width.into()).map(drop)
    }
}

pub(crate) fn check_content_length(length: u64) -> Result<()> {
    if length <= MAX_CONTENT_LENGTH as u64 {
        return Ok(());
    }
    let detail = format!("An image file has at most {MAX_CONTENT_LENGTH} bytes.");
    Err(Error::new(Condition::LimitExceeded, detail)
        .with_hint("Use a smaller picture or a format that compresses more."))
}

static IS_TRYING: AtomicBool = AtomicBool::new(false);

/// Tells the host's allocator that the request in progress may fail.
pub fn is_trying() -> bool {
    IS_TRYING.load(Relaxed)
}

/// Makes room for `more` items. Any other large allocation that fails ends the session.
pub(crate) fn reserve<T>(buffer: &mut Vec<T>, more: usize) -> Result<()> {
    IS_TRYING.store(true, Relaxed);
    let outcome = buffer.try_reserve(more);
    IS_TRYING.store(false, Relaxed);
    outcome.map_err(|_| {
        let bytes = more.saturating_add(buffer.len()).saturating_mul(size_of::<T>());
        let detail = format!("The server cannot spare {bytes} bytes for this picture.");
        Error::new(Condition::OutOfMemory, detail)
            .with_hint("Give the server more memory, or lower sqlmm.max_pixels.")
    })
}

/// Checks that an allocation which is about to be made, perhaps by a dependency, can succeed.
pub(crate) fn ensure_memory(bytes: usize) -> Result<()> {
    let mut trial = Vec::<u8>::new();
    reserve(&mut trial, bytes)?;
    black_box(&trial);
    Ok(())
}

/// A buffer of zeros, whose pages cost nothing until they are written.
pub fn zeroed<T: Copy + Default>(length: usize) -> Result<Vec<T>> {
    ensure_memory(length.saturating_mul(size_of::<T>()))?;
    Ok(vec![T::default(); length])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_limit_holds_on_both_sides() {
        assert!(PixelLimit(100).admit(10, 10).is_ok());
        assert!(PixelLimit(100).admit(101, 1).unwrap_err().detail.contains("sqlmm.max_pixels"));
        assert!(PixelLimit::DEFAULT.admit(u64::MAX, u64::MAX).is_err());
        assert!(PixelLimit::NONE.admit(1, MAX_SIDE.into()).is_ok());
        assert!(PixelLimit::NONE.admit(1, u64::from(MAX_SIDE) + 1).is_err());
    }

    #[test]
    fn lack_of_memory_is_an_error() {
        assert_eq!(zeroed::<u64>(1 << 58).unwrap_err().condition, Condition::OutOfMemory);
    }
}
