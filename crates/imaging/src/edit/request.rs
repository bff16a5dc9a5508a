//! The arguments of the routines that derive an image, and the standard's rules for them.

use super::{Edit, rotate};
use crate::orientation::Orientation;
use crate::{Condition, Error, Format, Picture, PixelLimit, Result, Size};

/// What must be known of an image to tell what a request makes of it.
#[derive(Clone, Copy)]
pub struct Source {
    pub format: Format,
    pub size: Size,
    /// The size in square pixels, which differs for a fax.
    pub shown: Size,
    has_alpha: bool,
}

impl Source {
    /// From a header alone, which is enough to refuse a wrong request.
    pub fn new(format: Format, size: Size) -> Self {
        Self { format, size, shown: size, has_alpha: true }
    }

    pub fn decoded(self, picture: &Picture) -> Self {
        let Picture { raster, orientation, .. } = picture;
        let stored = orientation.apply_to_size(self.size);
        let shown = raster.resolution.map_or(stored, |resolution| resolution.unsquashed(stored));
        Self {
            shown: orientation.apply_to_size(shown),
            has_alpha: raster.channels.has_alpha(),
            ..self
        }
    }
}

#[derive(Clone, Copy)]
pub enum Request<'a> {
    Convert {
        format: &'a str,
    },
    /// Fit a box, of which one side may be left open.
    Scale {
        height: Option<i32>,
        width: Option<i32>,
    },
    Zoom {
        factor: f64,
    },
    Resize {
        height: Option<i32>,
        width: Option<i32>,
    },
    Rotate {
        degrees: f64,
    },
    Thumbnail {
        size: Option<(i32, i32)>,
    },
    /// Shrink to fit a square.
    ThumbnailWithin {
        side: i32,
    },
    /// Counted from 1.
    Page {
        number: i32,
    },
    Crop {
        top: i32,
        left: i32,
        height: i32,
        width: i32,
    },
    Flip {
        direction: &'a str,
    },
}

impl Request<'_> {
    /// The conditions for a wrong argument or format, and for a linked image if it is refused.
    fn conditions(self) -> (Condition, Option<Condition>) {
        use Condition::*;
        match self {
            Self::Convert { .. } => (UnsupportedConversion, Some(ConvertingReference)),
            Self::Scale { .. } | Self::Zoom { .. } => (IllegalScale, Some(ScalingReference)),
            Self::Resize { .. } => (IllegalResize, Some(ResizingReference)),
            Self::Rotate { .. } => (IllegalRotation, Some(RotatingReference)),
            Self::Thumbnail { .. } | Self::ThumbnailWithin { .. } => (IllegalThumbnail, None),
            Self::Crop { .. } | Self::Flip { .. } | Self::Page { .. } => (InvalidParameter, None),
        }
    }

    pub(crate) fn refuse(self, detail: impl Into<String>) -> Error {
        Error::new(self.conditions().0, detail)
    }

    /// The standard lets few requests work on a linked image.
    pub(crate) fn check_linked(self) -> Result<()> {
        self.conditions().1.map_or(Ok(()), |condition| {
            Err(Error::new(condition, "The image is a link to a file.")
                .with_hint("Store the file's bytes in the database first."))
        })
    }

    /// The edit, and the format and size of its result.
    pub fn plan(self, source: Source, limit: PixelLimit) -> Result<(Edit, Format, Size)> {
        let format = self.target_format(source)?;
        let (edit, (height, width)) = self.edit(source, format)?;
        let result = limit.admit(height, width)?;
        limit.check(if let Edit::Rotate { .. } = edit { source.shown } else { source.size })?;
        format.check_writable(result)?;
        Ok((edit, format, result))
    }

    fn target_format(self, source: Source) -> Result<Format> {
        let Self::Convert { format: name } = self else {
            return Ok(source.format.derived(source.has_alpha));
        };
        let (name, format) = (name.trim(), Format::named(name));
        let is_written = |format: &Format| format.writing().is_some();
        format.filter(is_written).ok_or_else(|| {
            let written: Vec<_> =
                Format::supported().filter(is_written).map(Format::name).collect();
            self.refuse(format!("The format {name:.64} cannot be written.")).with_hint(format!(
                "Convert to one of {} with SI_changeFormat.",
                written.join(", ")
            ))
        })
    }

    fn edit(
        self,
        Source { size, shown, .. }: Source,
        format: Format,
    ) -> Result<(Edit, (u64, u64))> {
        let sides = |size: Size| (size.height.into(), size.width.into());
        let turn = |turn: Orientation| (Edit::Turn(turn), sides(turn.apply_to_size(size)));
        Ok(match self {
            Self::Convert { .. } | Self::Page { .. } => turn(Orientation::default()),
            Self::Scale { height, width } | Self::Resize { height, width } => {
                match (self, self.check_sides(height, width)?) {
                    (Self::Resize { .. }, (Some(height), Some(width))) => {
                        (Edit::Resize, sides(Size { height, width }))
                    }
                    (_, (height, width)) => (Edit::Resize, shown.fitted(height, width)),
                }
            }
            Self::Zoom { factor } => {
                let zoomed = |side: u32| (f64::from(side) * factor).round() as u64;
                if !factor.is_finite() || zoomed(shown.longer_side()) == 0 {
                    return Err(
                        self.refuse("The factor must be finite, and leave at least a pixel.")
                    );
                }
                (Edit::Resize, (zoomed(shown.height).max(1), zoomed(shown.width).max(1)))
            }
            Self::Rotate { degrees } if !degrees.is_finite() => {
                return Err(self.refuse("The angle must be finite."));
            }
            Self::Rotate { degrees } => match degrees.rem_euclid(360.0) {
                degrees if degrees % 90.0 == 0.0 => {
                    turn(Orientation::quarter_turns(degrees as usize / 90))
                }
                degrees => {
                    let clear_corners =
                        format.writing().is_some_and(|writing| writing.transparency);
                    (Edit::Rotate { degrees, clear_corners }, rotate::bounds(shown, degrees))
                }
            },
            Self::Thumbnail { size: None } => (Edit::Resize, sides(shown.thumbnail())),
            Self::ThumbnailWithin { side: side @ 1.. } => {
                (Edit::Resize, sides(shown.shrunk_to(side as u32)))
            }
            Self::ThumbnailWithin { .. } => return Err(self.refuse("The side must be at least 1.")),
            Self::Thumbnail { size: Some(wanted) } => {
                (Edit::Resize, self.check_inside((0, 0), wanted, size)?)
            }
            Self::Crop { top, left, height, width } => {
                let part = self.check_inside((top, left), (height, width), size)?;
                (Edit::Crop { top: top as usize, left: left as usize }, part)
            }
            Self::Flip { direction } => match direction.trim() {
                word if word.eq_ignore_ascii_case("horizontal") => turn(Orientation::MIRRORED),
                word if word.eq_ignore_ascii_case("vertical") => turn(Orientation::UPSIDE_DOWN),
                _ => return Err(self.refuse("The direction must be 'horizontal' or 'vertical'.")),
            },
        })
    }

    fn check_sides(
        self,
        height: Option<i32>,
        width: Option<i32>,
    ) -> Result<(Option<u32>, Option<u32>)> {
        match height.into_iter().chain(width).min() {
            Some(1..) => Ok((height.map(i32::unsigned_abs), width.map(i32::unsigned_abs))),
            _ => Err(self.refuse("Height and width must be at least 1, and not both null.")),
        }
    }

    fn check_inside(self, corner: (i32, i32), part: (i32, i32), whole: Size) -> Result<(u64, u64)> {
        let fits = |start: i32, length: i32, side: u32| {
            start >= 0 && length >= 1 && i64::from(start) + i64::from(length) <= side.into()
        };
        if fits(corner.0, part.0, whole.height) && fits(corner.1, part.1, whole.width) {
            return Ok((part.0 as u64, part.1 as u64));
        }
        let Size { height, width } = whole;
        let detail =
            format!("The result must fit in the image, which is {height} high and {width} wide.");
        Err(self
            .refuse(detail)
            .with_hint("Give the height first, then the width, each at least 1."))
    }
}
