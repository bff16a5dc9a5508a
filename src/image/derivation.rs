//! Images made of other images.

use sqlmm_imaging::Quality;
use sqlmm_imaging::edit::Request;

use super::restore::or_null_in_restore;
use super::{NewImage, StoredImage, pixel_limit};
use crate::bridge::{Result, export};

export!(image_change_format, image_scale, image_zoom, image_resize, image_rotate);
export!(image_thumbnail, image_thumbnail_within, image_crop, image_flip, image_page);

fn derive_with(
    image: &StoredImage,
    request: Request,
    quality: Option<Quality>,
) -> Result<Option<NewImage>> {
    let derived = image.header.derive(request, quality, || image.content(), pixel_limit());
    or_null_in_restore(derived)?.map(NewImage::of).transpose()
}

fn derive(image: StoredImage, request: Request) -> Result<Option<NewImage>> {
    derive_with(&image, request, None)
}

fn image_change_format(
    image: StoredImage,
    format: &str,
    quality: Option<i32>,
) -> Result<Option<NewImage>> {
    let quality = quality.map(Quality::new).transpose()?;
    if image.header.is_already(format, quality) {
        return Ok(Some(NewImage(image.value)));
    }
    derive_with(&image, Request::Convert { format }, quality)
}

fn image_scale(
    image: StoredImage,
    height: Option<i32>,
    width: Option<i32>,
) -> Result<Option<NewImage>> {
    derive(image, Request::Scale { height, width })
}

fn image_zoom(image: StoredImage, factor: f64) -> Result<Option<NewImage>> {
    derive(image, Request::Zoom { factor })
}

fn image_resize(
    image: StoredImage,
    height: Option<i32>,
    width: Option<i32>,
) -> Result<Option<NewImage>> {
    derive(image, Request::Resize { height, width })
}

fn image_rotate(image: StoredImage, degrees: f64) -> Result<Option<NewImage>> {
    derive(image, Request::Rotate { degrees })
}

fn image_thumbnail(
    image: StoredImage,
    height: Option<i32>,
    width: Option<i32>,
) -> Result<Option<NewImage>> {
    derive(image, Request::Thumbnail { size: height.zip(width) })
}

fn image_thumbnail_within(image: StoredImage, side: i32) -> Result<Option<NewImage>> {
    derive(image, Request::ThumbnailWithin { side })
}

fn image_crop(
    image: StoredImage,
    top: i32,
    left: i32,
    height: i32,
    width: i32,
) -> Result<Option<NewImage>> {
    derive(image, Request::Crop { top, left, height, width })
}

fn image_flip(image: StoredImage, direction: &str) -> Result<Option<NewImage>> {
    derive(image, Request::Flip { direction })
}

fn image_page(image: StoredImage, number: i32) -> Result<Option<NewImage>> {
    derive(image, Request::Page { number })
}
