//! What can go wrong, named as in the standard's routines.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};

use crate::feature::Kind;

pub type Result<T> = std::result::Result<T, Error>;

/// The kind of a failure. The extension gives each one its SQLSTATE and message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    IncorrectFormat,
    IncorrectAverageColor,
    IncorrectHistogram,
    IncorrectFeatureList,
    IncorrectColor,
    /// The image has no such feature.
    BadInputImage(Kind),
    /// The bytes are not a sound file of a supported format.
    IllegalFormat,
    UnsupportedConversion,
    IllegalThumbnail,
    IllegalScale,
    IllegalRotation,
    IllegalResize,
    ConvertingReference,
    ScalingReference,
    RotatingReference,
    ResizingReference,
    /// An argument of a routine beyond the standard is out of range.
    InvalidParameter,
    InvalidText,
    InvalidBinary,
    /// A datalink leads outside the permitted directory.
    ForbiddenLink,
    MissingFile,
    UnreadableFile,
    /// A linked file is no longer the one that was linked.
    ChangedFile,
    /// Input or a result is past one of [`crate::limits`].
    LimitExceeded,
    OutOfMemory,
    /// Stored bytes were written by a later release.
    UnknownFormatVersion,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{detail}")]
pub struct Error {
    pub condition: Condition,
    /// The cause, as full sentences.
    pub detail: String,
    /// The cure, as full sentences.
    pub hint: Option<String>,
}

impl Error {
    #[cold]
    pub fn new(condition: Condition, detail: impl Into<String>) -> Self {
        Self { condition, detail: detail.into(), hint: None }
    }

    #[must_use]
    pub fn with_hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// Text that is not what its type requires.
    #[cold]
    pub(crate) fn expected(what: &str, found: &str) -> Self {
        let found: String = found.trim().chars().take(40).collect();
        Self::new(Condition::InvalidText, format!("Expected {what}, but found \"{found}\"."))
    }

    /// A fault in an image file. The cause is a clause, which [`crate::File`] makes a sentence of.
    #[cold]
    pub(crate) fn unsound(cause: impl fmt::Display) -> Self {
        Self::new(Condition::IllegalFormat, cause.to_string())
    }

    #[cold]
    pub(crate) fn cut_off() -> Self {
        Self::unsound("it is cut off")
    }
}

/// Runs a dependency on users' bytes, and reports its panic as a fault in them.
pub(crate) fn contain<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        if !payload.is::<&str>() && !payload.is::<String>() {
            panic::resume_unwind(payload);
        }
        Err(Error::unsound("its data contradicts its header"))
    })
}
