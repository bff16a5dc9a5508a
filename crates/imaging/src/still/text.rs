//! The text form of an image, which holds all that its stored form does:
//!
//! `PNG 40x20 length=93 sha256=… [features=…] content=…`, or `link=file:///…` at the end.

use super::{Description, Header, Image, link_at};
use crate::datalink::Datalink;
use crate::escape::{from_hex, percent_decode, percent_encode, push_hex};
use crate::feature::Features;
use crate::limits::{MAX_FORMAT_LENGTH, check_content_length};
use crate::{Condition, Error, PixelLimit, Result, Stored};

pub fn to_text(header: &Header, body: &[u8]) -> Result<String> {
    let name = percent_encode(header.description.format_name());
    let size = header.description.size().map(|size| format!(" {}x{}", size.width, size.height));
    let mut text =
        format!("{name}{} length={} sha256=", size.unwrap_or_default(), header.length).into_bytes();
    push_hex(&mut text, &header.digest)?;
    if header.retains_features {
        text.extend(b" features=");
        push_hex(&mut text, &header.retained.as_ref().map(Features::to_bytes).unwrap_or_default())?;
    }
    if header.is_linked {
        text.extend(format!(" link={}", link_at(body)?).bytes());
    } else {
        text.extend(b" content=");
        push_hex(&mut text, body)?;
    }
    Ok(String::from_utf8(text).unwrap_or_default())
}

/// The text that is still unread.
struct Words<'a>(&'a str);

impl<'a> Words<'a> {
    /// Takes the next word if `read` makes something of it.
    fn optional<T>(&mut self, read: impl FnOnce(&'a str) -> Option<T>) -> Option<T> {
        let (word, rest) = self.0.split_once(' ')?;
        read(word).inspect(|_| self.0 = rest.trim_start())
    }

    fn required<T>(&mut self, what: &str, read: impl FnOnce(&'a str) -> Option<T>) -> Result<T> {
        self.optional(read).ok_or_else(|| {
            Error::expected(what, self.0).with_hint(
                "Give the text that an image was written as, or \\x and a file's bytes in hex.",
            )
        })
    }

    fn header(&mut self) -> Result<Header> {
        let is_short = |name: &&str| name.len() <= 12 * MAX_FORMAT_LENGTH;
        let name = self.required("a format and a size", |word| Some(word).filter(is_short))?;
        let size = self.optional(|word| {
            let (width, height) = word.split_once('x')?;
            Some((height.parse().ok()?, width.parse().ok()?))
        });
        let length = self.required("length=", |word| word.strip_prefix("length=")?.parse().ok())?;
        check_content_length(length)?;
        let digest = self.required("sha256=", |word| {
            from_hex(word.strip_prefix("sha256=")?).ok()?.try_into().ok()
        })?;
        let features = self.optional(|word| word.strip_prefix("features="));
        let retained = match features {
            Some(hex) if size.is_some() || !hex.is_empty() => {
                Some(Features::from_bytes(&from_hex(hex)?)?)
            }
            _ => None,
        };
        let header =
            Header::new(Description::new(&percent_decode(name)?, size)?, length as usize, digest);
        Ok(Header {
            retains_features: features.is_some(),
            retained: retained.filter(|_| size.is_some()),
            ..header
        })
    }
}

impl Image<Vec<u8>> {
    /// Reads the text form, or a file's bytes in the hex form of a `bytea`.
    pub fn parse(text: &str, limit: PixelLimit) -> Result<Self> {
        let mut words = Words(text.trim());
        if let Some(hex) = words.0.strip_prefix("\\x") {
            let body = from_hex(hex)?;
            return Ok(Self { header: Header::verify(&body, None, limit)?, body });
        }
        if words.0.starts_with("file:") {
            return Err(Error::expected("an image", words.0)
                .with_hint("Link a file with SI_StillImage(DLVALUE('file:...'))."));
        }
        let mut header = words.header().map_err(|error| match error.condition {
            Condition::InvalidBinary => Error { condition: Condition::InvalidText, ..error },
            _ => error,
        })?;
        let body = match words.0.split_once('=') {
            Some(("content", hex)) => from_hex(hex)?,
            Some(("link", url)) => {
                header.is_linked = true;
                url.parse::<Datalink>()?.path().into()
            }
            _ => return Err(Error::expected("content= or link=", words.0)),
        };
        header.check_input(&body, limit).map(|()| Self { header, body })
    }
}
