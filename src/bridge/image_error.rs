//! The SQLSTATE and message of each failure of the imaging crate.

use sqlmm_imaging::feature::Kind;
use sqlmm_imaging::{Condition, Error};

use super::SqlError;

impl From<Error> for SqlError {
    #[cold]
    fn from(error: Error) -> Self {
        let (state, message) = status(error.condition);
        let translated = Self::new(state, message).with_detail(error.detail);
        error.hint.into_iter().fold(translated, Self::with_hint)
    }
}

/// The codes in the routines of SQL/MM Still Image, then PostgreSQL's own.
fn status(condition: Condition) -> (&'static str, &'static str) {
    use Condition::*;
    match condition {
        IncorrectFormat => ("2FF01", "incorrect image format"),
        IncorrectAverageColor => ("2FF02", "incorrect average color feature specification"),
        IncorrectHistogram => ("2FF03", "incorrect color histogram feature specification"),
        IncorrectFeatureList => ("2FF04", "incorrect feature list specification"),
        IncorrectColor => ("2FF05", "incorrect color specification"),
        BadInputImage(Kind::Average) => {
            ("2FF06", "bad input image; average color feature cannot be determined")
        }
        BadInputImage(Kind::Positional) => {
            ("2FF07", "bad input image; positional color feature cannot be determined")
        }
        BadInputImage(Kind::Histogram) => {
            ("2FF08", "bad input image; color histogram feature cannot be determined")
        }
        BadInputImage(Kind::Texture) => {
            ("2FF09", "bad input image; texture feature cannot be determined")
        }
        IllegalFormat => ("2FF10", "illegal image format specification"),
        UnsupportedConversion => ("2FF11", "unsupported image format conversion specified"),
        IllegalThumbnail => ("2FF12", "illegal specification for thumbnail generation"),
        IllegalScale => ("2FF14", "illegal specification for scaling"),
        ConvertingReference => ("2FF16", "format conversion not supported for references"),
        ScalingReference => ("2FF17", "scaling not supported for references"),
        RotatingReference => ("2FF18", "rotating not supported for references"),
        IllegalRotation => ("2FF19", "illegal specification for rotating"),
        IllegalResize => ("2FF20", "illegal specification for resizing"),
        ResizingReference => ("2FF21", "resizing not supported for references"),
        InvalidParameter => ("22023", "invalid parameter value"),
        InvalidText => ("22P02", "invalid text representation"),
        InvalidBinary => ("22P03", "invalid binary representation"),
        ForbiddenLink => ("42501", "permission denied for datalink"),
        MissingFile => ("58P01", "linked file does not exist"),
        UnreadableFile => ("58030", "could not read linked file"),
        ChangedFile => ("55000", "linked file has changed"),
        LimitExceeded => ("54000", "limit exceeded"),
        OutOfMemory => ("53200", "out of memory"),
        UnknownFormatVersion => ("0A000", "unknown format version"),
    }
}
