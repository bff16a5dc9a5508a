//! Making images of files, links, text and binary input.

use sqlmm_imaging::datalink::Datalink;
use sqlmm_imaging::still::{self, Header, Image};

use super::restore::or_null_in_restore;
use super::settings::read_linked_file;
use super::{NewImage, StoredImage, pixel_limit};
use crate::bridge::{CText, Message, Result, export};

export!(image_in, image_out, image_recv);
export!(image_from_file, image_from_file_retaining, image_from_link, image_set_content);
export!(image_init_features, image_clear_features);

fn image_in(CText(text): CText<&str>) -> Result<NewImage> {
    NewImage::of(Image::parse(text, pixel_limit())?)
}

fn image_out(image: StoredImage) -> Result<CText<String>> {
    Ok(CText(still::to_text(&image.header, &image.body())?))
}

fn image_recv(Message(bytes): Message) -> Result<NewImage> {
    NewImage::of(Image::receive(bytes, pixel_limit())?)
}

fn image_from_file(
    content: &[u8],
    format: Option<&str>,
    retain: Option<i32>,
) -> Result<Option<NewImage>> {
    // A driver's untyped parameter arrives as text, and means what the same literal means.
    let (format, retain) = match (format.map(str::trim), retain) {
        (Some(flag @ ("0" | "1")), None) => (None, flag.parse().ok()),
        _ => (format, retain),
    };
    let header = Header::verify(content, format, pixel_limit())
        .and_then(|header| header.retaining(retain == Some(1), || Ok(content), pixel_limit()));
    or_null_in_restore(header)?.map(|header| NewImage::new(&header, content)).transpose()
}

fn image_from_file_retaining(content: &[u8], retain: i32) -> Result<Option<NewImage>> {
    image_from_file(content, None, Some(retain))
}

fn image_from_link(link: Datalink, format: Option<&str>) -> Result<Option<NewImage>> {
    let header =
        read_linked_file(&link).and_then(|file| Header::verify(&file, format, pixel_limit()));
    let linked =
        |header| NewImage::new(&Header { is_linked: true, ..header }, link.path().as_bytes());
    or_null_in_restore(header)?.map(linked).transpose()
}

fn image_set_content(image: StoredImage, content: &[u8]) -> Result<NewImage> {
    NewImage::new(&image.header.replaced(content, pixel_limit())?, content)
}

fn retaining(image: StoredImage, retain: bool) -> Result<Option<NewImage>> {
    if image.header.retains_features == retain {
        return Ok(Some(NewImage(image.value)));
    }
    let header = image.header.clone().retaining(retain, || image.content(), pixel_limit());
    or_null_in_restore(header)?.map(|header| NewImage::new(&header, &image.body())).transpose()
}

fn image_init_features(image: StoredImage) -> Result<Option<NewImage>> {
    retaining(image, true)
}

fn image_clear_features(image: StoredImage) -> Result<Option<NewImage>> {
    retaining(image, false)
}
