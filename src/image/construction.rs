//! Making images of files, links, text and binary input.

use sqlmm_imaging::datalink::Datalink;
use sqlmm_imaging::still::{self, Header, Image};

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

fn image_from_file(content: &[u8], format: Option<&str>, retain: Option<i32>) -> Result<NewImage> {
    let header = Header::verify(content, format, pixel_limit())?;
    NewImage::new(&header.retaining(retain == Some(1), || Ok(content), pixel_limit())?, content)
}

fn image_from_file_retaining(content: &[u8], retain: i32) -> Result<NewImage> {
    image_from_file(content, None, Some(retain))
}

fn image_from_link(link: Datalink, format: Option<&str>) -> Result<NewImage> {
    let header = Header::verify(&read_linked_file(&link)?, format, pixel_limit())?;
    NewImage::new(&Header { is_linked: true, ..header }, link.path().as_bytes())
}

fn image_set_content(image: StoredImage, content: &[u8]) -> Result<NewImage> {
    NewImage::new(&image.header.replaced(content, pixel_limit())?, content)
}

fn retaining(image: StoredImage, retain: bool) -> Result<NewImage> {
    if image.header.retains_features == retain {
        return Ok(NewImage(image.value));
    }
    let header = image.header.clone().retaining(retain, || image.content(), pixel_limit())?;
    NewImage::new(&header, &image.body())
}

fn image_init_features(image: StoredImage) -> Result<NewImage> {
    retaining(image, true)
}

fn image_clear_features(image: StoredImage) -> Result<NewImage> {
    retaining(image, false)
}
