//! Remembers the small picture of the file that was decoded last.
//!
//! Verifying a file decodes it, and a thumbnail or several features of it usually come next. All
//! of them work from the same picture, so remembering it changes no result. It is a few megabytes.

use std::cell::{OnceCell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use super::Digest;
use crate::feature::Features;
use crate::{Picture, Result, Size};

pub struct Remembered {
    digest: Digest,
    picture: Picture,
    features: OnceCell<Features>,
}

impl Deref for Remembered {
    type Target = Picture;

    fn deref(&self) -> &Picture {
        &self.picture
    }
}

thread_local! {
    static LAST: RefCell<Option<Rc<Remembered>>> = const { RefCell::new(None) };
}

/// `decode` must decode the file with this digest for its thumbnail.
pub fn picture(
    digest: &Digest,
    decode: impl FnOnce() -> Result<Picture>,
) -> Result<Rc<Remembered>> {
    let remembered = match LAST.take().filter(|last| last.digest == *digest) {
        Some(last) => last,
        None => {
            Rc::new(Remembered { digest: *digest, picture: decode()?, features: OnceCell::new() })
        }
    };
    LAST.set(Some(Rc::clone(&remembered)));
    Ok(remembered)
}

pub fn features(
    digest: &Digest,
    size: Size,
    decode: impl FnOnce() -> Result<Picture>,
) -> Result<Features> {
    let remembered = picture(digest, decode)?;
    if let Some(features) = remembered.features.get() {
        return Ok(features.clone());
    }
    let features = Features::extract(remembered.picture.clone(), size)?;
    Ok(remembered.features.get_or_init(|| features).clone())
}
