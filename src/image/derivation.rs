//! Images made of other images.

use sqlmm_imaging::Quality;
use sqlmm_imaging::edit::Request;

use super::{NewImage, StoredImage, pixel_limit};
use crate::bridge::{Result, export};

export!(image_change_format, image_scale, image_zoom, image_resize, image_rotate);
export!(image_thumbnail, image_crop, image_flip);

fn derive_with(
    image: &StoredImage,
    request: Request,
    quality: Option<Quality>,
) -> Result<NewImage> {
    NewImage::of(image.header.derive(request, quality, || image.content(), pixel_limit())?)
}

fn derive(image: StoredImage, request: Request) -> Result<NewImage> {
    derive_with(&image, request, None)
}

fn image_change_format(image: StoredImage, format: &str, quality: Option<i32>) -> Result<NewImage> {
    let quality = quality.map(Quality::new).transpose()?;
    if image.header.is_already(format, quality) {
        return Ok(NewImage(image.value));
    }
    derive_with(&image, Request::Convert { format }, quality)
}

fn image_scale(image: StoredImage, height: Option<i32>, width: Option<i32>) -> Result<NewImage> {
    derive(image, Request::Scale { height, width })
}

fn image_zoom(image: StoredImage, factor: f64) -> Result<NewImage> {
    derive(image, Request::Zoom { factor })
}

fn image_resize(image: StoredImage, height: Option<i32>, width: Option<i32>) -> Result<NewImage> {
    derive(image, Request::Resize { height, width })
}

fn image_rotate(image: StoredImage, degrees: f64) -> Result<NewImage> {
    derive(image, Request::Rotate { degrees })
}

fn image_thumbnail(
    image: StoredImage,
    height: Option<i32>,
    width: Option<i32>,
) -> Result<NewImage> {
    derive(image, Request::Thumbnail { size: height.zip(width) })
}

fn image_crop(
    image: StoredImage,
    top: i32,
    left: i32,
    height: i32,
    width: i32,
) -> Result<NewImage> {
    derive(image, Request::Crop { top, left, height, width })
}

fn image_flip(image: StoredImage, direction: &str) -> Result<NewImage> {
    derive(image, Request::Flip { direction })
}
