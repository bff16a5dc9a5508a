//! What can go wrong, named as in clause 15 of the standard.

pub type Result<T> = std::result::Result<T, Error>;

/// The kind of a failure. The extension gives each one its SQLSTATE and message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    InvalidArgument,
    NullArgument,
    InvalidIntersectionMatrix,
    DuplicateValue,
    EmptyElement,
    NullExteriorRing,
    InvalidElementType,
    NullElement,
    MixedSrids,
    NonContiguousCurves,
    NotALineString,
    DivisionByZero,
    UnsupportedUnit,
    TransformFailed,
    NotAnEmptySet,
    EmptyPoint,
    MalformedPoint,
    EqualPoints,
    NotALine,
    DegenerateLine,
    InvalidText,
    InvalidBinary,
    InvalidGml,
    MixedDimensions,
    /// Input or a result is past one of [`crate::limits`].
    LimitExceeded,
    /// A result does not fit a finite double.
    OutOfRange,
    /// A file of PROJ's is there, but cannot be read.
    UnreadableFile,
    /// Stored bytes are damaged.
    CorruptStorage,
    /// Stored bytes were written by a later release.
    UnknownFormatVersion,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{detail}")]
pub struct Error {
    pub condition: Condition,
    /// The cause and where it lies, as full sentences.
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
}
