use fastrand::Rng;

use super::*;
use crate::{Channels, Condition, Format, PixelLimit, Raster, Size};

fn noisy_file(format: Format, random: &mut Rng) -> Vec<u8> {
    let size = Size { height: 19, width: 35 };
    let samples = (0..size.pixels() * 3).map(|n| (n % 105) as u8 + random.u8(..100)).collect();
    encode(Raster::new(size, Channels::Rgb, samples), format, Quality::default()).unwrap()
}

fn written_formats() -> impl Iterator<Item = Format> {
    Format::supported().filter(|format| format.writing().is_some())
}

#[test]
fn no_file_may_lose_its_end() {
    let mut random = Rng::with_seed(1);
    for format in written_formats() {
        let content = noisy_file(format, &mut random);
        // What only marks the end may be missing, and so may the last of a JPEG's six units.
        let spare = match format {
            Format::Jpeg => content.len() / 6,
            Format::Png => 12,
            _ => 2,
        };
        for length in (0..content.len() - spare).rev().step_by(37) {
            let file = File::open(&content[..length], PixelLimit::DEFAULT);
            let error = file.and_then(|file| file.decode(file.size)).err();
            assert_eq!(
                error.map(|e| e.condition),
                Some(Condition::IllegalFormat),
                "{format} {length}"
            );
        }
    }
}

#[test]
fn damage_is_judged_alike_at_every_scale() {
    let mut random = Rng::with_seed(2);
    for format in written_formats() {
        let sound = noisy_file(format, &mut random);
        for _ in 0..150 {
            let mut content = sound.clone();
            content[random.usize(..sound.len())] = random.u8(..);
            let Ok(file) = File::open(&content, PixelLimit(10_000)) else { continue };
            let accepts = |divisor: u32| {
                let wanted = file.size.shrunk_to(file.size.longer_side().div_ceil(divisor));
                file.decode(wanted).ok().map(|picture| picture.damage)
            };
            assert_eq!([2, 4, 8].map(accepts), [1; 3].map(accepts), "{format}");
        }
    }
}

#[test]
fn a_panasonic_file_has_no_resolution_in_its_main_directory() {
    let preview = noisy_file(Format::Jpeg, &mut Rng::with_seed(3));
    // The sensor's sides, the preview, and the two numbers that TIFF has for the resolution.
    let entries = [
        (2_u16, 3_u16, 1, 35),
        (3, 3, 1, 19),
        (0x2E, 7, preview.len() as u32, 8 + 2 + 5 * 12 + 4),
        (282, 3, 1, 2),
        (283, 7, 4, 6),
    ];
    let mut content = b"IIU\0\x08\0\0\0\x05\0".to_vec();
    for (tag, kind, count, value) in entries {
        content.extend([tag, kind].map(u16::to_le_bytes).as_flattened());
        content.extend([count, value].map(u32::to_le_bytes).as_flattened());
    }
    content.extend([0; 4].into_iter().chain(preview));
    let file = File::open(&content, PixelLimit::DEFAULT).unwrap();
    assert_eq!(file.decode(file.size).unwrap().raster.resolution, None);
}
