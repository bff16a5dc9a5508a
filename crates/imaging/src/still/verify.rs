//! Checks the files that come in, and decides under which format they are stored.

use std::rc::Rc;

use super::header::{self, Description, Digest, Header};
use super::recent::{self, Remembered};
use crate::codec::{Damage, is_zstandard};
use crate::format::foreign_format;
use crate::limits::check_content_length;
use crate::{Condition, Error, File, Format, PixelLimit, Result};

impl Header {
    /// Checks a whole file, and that it is of the format named, if one is (5.1.2).
    ///
    /// A file that 0.1.0 could not read may be stored undecoded under any name that 0.1.0 did not
    /// know. That still holds, now that more files are read and more names are known.
    pub fn verify(content: &[u8], format_name: Option<&str>, limit: PixelLimit) -> Result<Self> {
        check_content_length(content.len() as u64)?;
        let digest = header::digest(content);
        let read = |format| Self::read_file(content, digest, format, limit);
        let Some(name) = format_name else { return Ok(read(Format::detect(content)?)?.0) };
        let named = Format::named(name);
        let undecoded = |refusal: Error| match named.is_none_or(Format::may_be_undecoded) {
            true => {
                Ok(Self::new(Description::Foreign(foreign_format(name)?), content.len(), digest))
            }
            false => Err(refusal),
        };
        let found = match Format::detect(content) {
            Ok(found) => found,
            Err(unknown) => return undecoded(unknown),
        };
        let mismatch = Error::new(
            Condition::IllegalFormat,
            format!("The file is {found}, not {:.64}.", name.trim()),
        );
        let agreed = named.and_then(|named| found.read_as(named));
        if agreed.is_none() && found.may_be_undecoded() {
            return undecoded(mismatch);
        }
        match read(agreed.unwrap_or(found)) {
            Ok((header, _)) if agreed.is_some() => Ok(header),
            Ok((_, read)) if read.picture.damage == Damage::None && !is_zstandard(content) => {
                Err(mismatch)
            }
            Ok(_) => undecoded(mismatch),
            Err(error @ Error { condition: Condition::IllegalFormat, .. }) => undecoded(error),
            Err(error @ Error { condition: Condition::LimitExceeded, .. }) if agreed.is_some() => {
                undecoded(error)
            }
            Err(error) => Err(error),
        }
    }

    fn read_file(
        content: &[u8],
        digest: Digest,
        format: Format,
        limit: PixelLimit,
    ) -> Result<(Self, Rc<Remembered>)> {
        let file = File::open_as(content, format, limit)?;
        let read =
            recent::recall((digest, format, file.size), || file.decode(file.size.thumbnail()))?;
        let header =
            Self::new(Description::Supported { format, size: file.size }, content.len(), digest);
        Ok((Self { damage: read.picture.damage.warning(format), ..header }, read))
    }

    /// The header of this image with other content, which must be of its format (5.1.3).
    pub fn replaced(&self, content: &[u8], limit: PixelLimit) -> Result<Self> {
        let name = self.description.format_name();
        check_content_length(content.len() as u64)?;
        let replaced = match self.description {
            Description::Supported { format, .. } => {
                let agreed = Format::of(content).and_then(|found| found.read_as(format));
                let read =
                    |format| Self::read_file(content, header::digest(content), format, limit);
                agreed.map(read).transpose()?.map(|(header, _)| header)
            }
            Description::Foreign(_) => match Self::verify(content, Some(name), limit) {
                Err(Error { condition: Condition::IllegalFormat, .. }) => None,
                verified => Some(verified?),
            },
        };
        let replaced = replaced.ok_or_else(|| {
            Error::new(
                Condition::IncorrectFormat,
                format!("The image is {name}, and the new content is not."),
            )
            .with_hint("Make a new image with SI_StillImage.")
        })?;
        replaced.retaining(self.retains_features, || Ok(content), limit)
    }
}
