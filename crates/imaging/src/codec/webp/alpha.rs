//! The transparency of a lossy frame, which has a chunk of its own (RFC 9649, section 2.7.1.2).

use super::{decode_lossless, write};
use crate::limits::{reserve, zeroed};
use crate::{Error, Result, Size, interrupt};

/// A byte for each pixel.
pub fn decode(chunk: &[u8], size: Size) -> Result<Vec<u8>> {
    let (&method, data) = chunk.split_first().ok_or_else(Error::cut_off)?;
    let mut alpha = zeroed(size.pixels())?;
    match method & 3 {
        0 => alpha.copy_from_slice(data.get(..size.pixels()).ok_or_else(Error::cut_off)?),
        1 => {
            let picture = decode_lossless(&as_file(data, size)?)?;
            for (row, pixels) in alpha.chunks_exact_mut(size.columns()).zip(picture.rows()) {
                let greens = pixels[1..].iter().step_by(picture.channels.count());
                row.iter_mut().zip(greens).for_each(|(alpha, &green)| *alpha = green);
            }
        }
        _ => return Err(Error::unsound("its transparency is compressed in an unknown way")),
    }
    match method >> 2 & 3 {
        0 => {}
        1 => accumulate(&mut alpha, size, |left, _, _| left),
        2 => accumulate(&mut alpha, size, |_, above, _| above),
        _ => accumulate(&mut alpha, size, write::gradient),
    }
    Ok(alpha)
}

/// Compressed transparency is the green of a lossless picture that lacks its headers.
fn as_file(data: &[u8], size: Size) -> Result<Vec<u8>> {
    let header = write::lossless_header(size, true);
    let length = (header.len() + data.len()).next_multiple_of(2);
    let [of_file, of_chunk] = [12 + length, length].map(|length| (length as u32).to_le_bytes());
    let mut file = [b"RIFF", &of_file[..], b"WEBPVP8L", &of_chunk, &header].concat();
    reserve(&mut file, length)?;
    file.extend_from_slice(data);
    file.resize(20 + length, 0);
    Ok(file)
}

/// Adds to each difference what the samples to the left, above and at the corner predict.
fn accumulate(alpha: &mut [u8], size: Size, predict: impl Fn(u8, u8, u8) -> u8) {
    let width = size.columns();
    for x in 1..width {
        alpha[x] = alpha[x].wrapping_add(alpha[x - 1]);
    }
    for start in (width..alpha.len()).step_by(width) {
        interrupt::check();
        alpha[start] = alpha[start].wrapping_add(alpha[start - width]);
        for at in start + 1..start + width {
            let predicted = predict(alpha[at - 1], alpha[at - width], alpha[at - width - 1]);
            alpha[at] = alpha[at].wrapping_add(predicted);
        }
    }
}
