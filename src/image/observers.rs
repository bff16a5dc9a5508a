//! What an image tells of itself, and its comparison by content.

use sqlmm_geometry::{Coord, Geometry, Shape};
use sqlmm_imaging::datalink::Datalink;
use sqlmm_imaging::metadata::Metadata;

use super::StoredImage;
use crate::bridge::{Result, SqlError, Varlena, export};

export!(image_content, image_content_part, image_content_length, image_reference, image_format);
export!(image_height, image_width, image_retains_features, image_location, image_metadata);
export!(image_page_count, image_taken);
export!(image_eq, image_ne, image_lt, image_le, image_gt, image_ge, image_cmp);
export!(image_hash, image_hash_extended);

/// The system of GPS positions.
const WGS_84: i32 = 4326;

/// The content of a linked image is NULL (5.1.2).
fn if_stored(image: &StoredImage) -> Option<&StoredImage> {
    (!image.header.is_linked).then_some(image)
}

fn image_content(image: StoredImage) -> Result<Option<Varlena>> {
    if_stored(&image).map(|image| Varlena::from_parts(&[&image.body()])).transpose()
}

/// Counts as `substring` does.
fn image_content_part(image: StoredImage, from: i32, length: i32) -> Result<Option<Varlena>> {
    if length < 0 {
        return Err(SqlError::new("22011", "negative substring length not allowed"));
    }
    let offset = |position: i64| (position - 1).clamp(0, image.header.length as i64) as usize;
    let (start, end) = (offset(from.into()), offset(i64::from(from) + i64::from(length)));
    if_stored(&image)
        .map(|image| Varlena::from_parts(&[&image.part(start, end - start)]))
        .transpose()
}

fn image_content_length(image: StoredImage) -> Result<Option<i32>> {
    Ok(if_stored(&image).map(|image| image.header.length as i32))
}

fn image_reference(image: StoredImage) -> Result<Option<Datalink>> {
    Ok(image.link()?)
}

fn image_format(image: StoredImage) -> Result<String> {
    Ok(image.header.description.format_name().into())
}

fn image_height(image: StoredImage) -> Result<Option<i32>> {
    Ok(image.header.description.size().map(|size| size.height as i32))
}

fn image_width(image: StoredImage) -> Result<Option<i32>> {
    Ok(image.header.description.size().map(|size| size.width as i32))
}

fn image_retains_features(image: StoredImage) -> Result<i16> {
    Ok(image.header.retains_features.into())
}

fn image_page_count(image: StoredImage) -> Result<Option<i32>> {
    image.inspect(|content| Ok(image.header.open(content)?.page_count()? as i32))
}

fn image_location(image: StoredImage) -> Result<Option<Geometry>> {
    let position = image.inspect(|content| Ok(Metadata::of(content).position()))?.flatten();
    Ok(position.map(|(x, y)| Geometry::planar(WGS_84, Shape::Point(Some(Coord::new(x, y))))))
}

/// A `timestamp` is microseconds since the start of 2000.
fn image_taken(image: StoredImage) -> Result<Option<i64>> {
    image.inspect(|content| Ok(Metadata::of(content).taken())).map(Option::flatten)
}

fn image_metadata(image: StoredImage) -> Result<Option<String>> {
    image.inspect(|content| Ok(Metadata::of(content).into_json()))
}

macro_rules! comparisons {
    ($($name:ident $operator:tt),*) => {$(
        fn $name(a: StoredImage, b: StoredImage) -> Result<bool> {
            Ok(image_cmp(a, b)? $operator 0)
        }
    )*};
}
comparisons!(image_eq ==, image_ne !=, image_lt <, image_le <=, image_gt >, image_ge >=);

fn image_cmp(a: StoredImage, b: StoredImage) -> Result<i32> {
    Ok(a.header.digest.cmp(&b.header.digest) as i32)
}

fn image_hash(image: StoredImage) -> Result<i32> {
    Ok(image_hash_extended(image, 0)? as i32)
}

/// Hash indexes and hash partitions store this, so it must never change.
fn image_hash_extended(image: StoredImage, seed: i64) -> Result<i64> {
    Ok(xxhash_rust::xxh3::xxh3_64_with_seed(&image.header.digest, seed as u64) as i64)
}
