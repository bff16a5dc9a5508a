//! The arguments of the routines that derive an image, and the standard's rules for them.

use super::{Edit, rotate};
use crate::orientation::Orientation;
use crate::still::{Description, Header};
use crate::{Condition, Error, Format, PixelLimit, Result, Size};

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
            Self::Thumbnail { .. } => (IllegalThumbnail, None),
            Self::Crop { .. } | Self::Flip { .. } => (InvalidParameter, None),
        }
    }

    fn refuse(self, detail: impl Into<String>) -> Error {
        Error::new(self.conditions().0, detail)
    }

    /// The edit, and the format and size of its result. No pixel is needed to tell.
    pub fn plan(self, image: &Header, limit: PixelLimit) -> Result<(Edit, Format, Size)> {
        if let (true, Some(condition)) = (image.is_linked, self.conditions().1) {
            return Err(Error::new(condition, "The image is a link to a file.")
                .with_hint("Store the file's bytes in the database first."));
        }
        let Description::Supported { format, size } = image.description else {
            let name = image.description.format_name();
            return Err(self.refuse(format!("Images of the format {name} are only stored.")));
        };
        let format = self.target_format(format)?;
        let (edit, (height, width)) = self.edit(size, format)?;
        let result = limit.admit(height, width)?;
        limit.check(size)?;
        format.check_writable(result)?;
        Ok((edit, format, result))
    }

    fn target_format(self, own: Format) -> Result<Format> {
        let (name, format) = match self {
            Self::Convert { format } => (format.trim(), Format::named(format)),
            _ => (own.name(), Some(own)),
        };
        let is_written = |format: &Format| format.writing().is_some();
        format.filter(is_written).ok_or_else(|| {
            let written: Vec<_> =
                Format::ALL.into_iter().filter(is_written).map(Format::name).collect();
            self.refuse(format!("The format {name:.64} cannot be written.")).with_hint(format!(
                "Convert to one of {} with SI_changeFormat.",
                written.join(", ")
            ))
        })
    }

    fn edit(self, size: Size, format: Format) -> Result<(Edit, (u64, u64))> {
        let sides = |size: Size| (size.height.into(), size.width.into());
        let turn = |turn: Orientation| (Edit::Turn(turn), sides(turn.apply_to_size(size)));
        Ok(match self {
            Self::Convert { .. } => turn(Orientation::default()),
            Self::Scale { height, width } | Self::Resize { height, width } => {
                match (self, self.check_sides(height, width)?) {
                    (Self::Resize { .. }, (Some(height), Some(width))) => {
                        (Edit::Resize, sides(Size { height, width }))
                    }
                    (_, (height, width)) => (Edit::Resize, size.fitted(height, width)),
                }
            }
            Self::Zoom { factor } => {
                let zoomed = |side: u32| (f64::from(side) * factor).round() as u64;
                if !factor.is_finite() || zoomed(size.longer_side()) == 0 {
                    return Err(
                        self.refuse("The factor must be finite, and leave at least a pixel.")
                    );
                }
                (Edit::Resize, (zoomed(size.height).max(1), zoomed(size.width).max(1)))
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
                    (Edit::Rotate { degrees, clear_corners }, rotate::bounds(size, degrees))
                }
            },
            Self::Thumbnail { size: None } => (Edit::Resize, sides(size.thumbnail())),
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
