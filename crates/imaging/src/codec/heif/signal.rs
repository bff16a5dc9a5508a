//! What the samples of a video codec mean, by the code points of ITU-T H.273.

use moxcms::ColorProfile;

use crate::color::srgb_sample;

const IDENTITY_MATRIX: u16 = 0;
const LINEAR: u16 = 8;
const PERCEPTUAL_QUANTIZER: u16 = 16;
const HYBRID_LOG_GAMMA: u16 = 18;

/// In candelas a square metre: a sheet of paper in a picture of high dynamic range (ITU-R BT.2408),
/// and the brightest that hybrid log-gamma shows.
const REFERENCE_WHITE: f64 = 203.0;
const HYBRID_PEAK: f64 = 1000.0;

/// Light above this share of the reference white is compressed, to leave room for highlights.
const KNEE: f64 = 0.6;

/// Steps of a tone curve from black to the brightest signal.
pub const TONE_STEPS: usize = 4095;

#[derive(Clone, Copy)]
pub struct Signal {
    pub primaries: u16,
    pub transfer: u16,
    pub matrix: u16,
    pub is_full_range: bool,
}

impl Signal {
    pub fn is_rgb(self) -> bool {
        self.matrix == IDENTITY_MATRIX
    }

    /// The offset and factor that bring a plane's samples to a span of 255: from 0 for luma and
    /// RGB, and around 0 for chroma.
    pub fn scaling(self, is_chroma: bool, depth: u8) -> (f32, f32) {
        let (step, greatest) = ((1_u32 << depth) as f32 / 256.0, ((1_u32 << depth) - 1) as f32);
        let (offset, span) = match (is_chroma && !self.is_rgb(), self.is_full_range) {
            (false, true) => (0.0, greatest),
            (false, false) => (16.0 * step, 219.0 * step),
            (true, true) => (128.0 * step, greatest),
            (true, false) => (128.0 * step, 224.0 * step),
        };
        (offset, 255.0 / span)
    }

    /// For each of red, green and blue, the weights of the three planes.
    pub fn to_rgb(self) -> [[f32; 3]; 3] {
        let (red, blue) = match self.matrix {
            IDENTITY_MATRIX => return [[0.0, 0.0, 1.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]],
            8 => return [[1.0, -1.0, 1.0], [1.0, 1.0, 0.0], [1.0, -1.0, -1.0]],
            1 => (0.2126, 0.0722),
            7 => (0.212, 0.087),
            9 | 10 => (0.2627, 0.0593),
            _ => (0.299, 0.114),
        };
        let (red_span, blue_span, green) =
            (2.0 * (1.0 - red), 2.0 * (1.0 - blue), 1.0 - red - blue);
        [
            [1.0, 0.0, red_span],
            [1.0, -blue * blue_span / green, -red * red_span / green],
            [1.0, blue_span, 0.0],
        ]
    }

    /// The samples, on sRGB's curve, for each step of the signal. `None` for the curves of ordinary
    /// screens, which viewers take for sRGB's.
    pub fn tone_curve(self) -> Option<Vec<u8>> {
        let light: fn(f64) -> f64 = match self.transfer {
            LINEAR => |signal| signal,
            PERCEPTUAL_QUANTIZER => |signal| compressed(perceptual_light(signal)),
            HYBRID_LOG_GAMMA => |signal| compressed(hybrid_light(signal)),
            _ => return None,
        };
        Some(
            (0..=TONE_STEPS)
                .map(|step| srgb_sample(light(step as f64 / TONE_STEPS as f64)))
                .collect(),
        )
    }

    /// An ICC profile with these primaries and sRGB's curve, if they are wider than sRGB's.
    pub fn profile(self) -> Option<Vec<u8>> {
        let mut profile = match self.primaries {
            9 => ColorProfile::new_bt2020(),
            11 | 12 => ColorProfile::new_display_p3(),
            _ => return None,
        };
        let curve = ColorProfile::new_srgb().red_trc;
        (profile.red_trc, profile.green_trc, profile.blue_trc) =
            (curve.clone(), curve.clone(), curve);
        profile.cicp = None;
        let mut bytes = profile.encode().ok()?;
        // The time of writing would make equal pictures differ.
        bytes
            .get_mut(24..36)?
            .copy_from_slice([2020_u16, 1, 1, 0, 0, 0].map(u16::to_be_bytes).as_flattened());
        Some(bytes)
    }
}

/// SMPTE ST 2084, in candelas a square metre.
fn perceptual_light(signal: f64) -> f64 {
    let root = signal.powf(32.0 / 2523.0);
    let ratio = (root - 107.0 / 128.0).max(0.0) / (2413.0 / 128.0 - 2392.0 / 128.0 * root);
    10_000.0 * ratio.powf(8192.0 / 1305.0)
}

/// ITU-R BT.2100, with the system's gamma applied to each channel.
fn hybrid_light(signal: f64) -> f64 {
    let scene = match signal {
        ..=0.5 => signal * signal / 3.0,
        _ => (((signal - 0.559_910_73) / 0.178_832_77).exp() + 0.284_668_92) / 12.0,
    };
    HYBRID_PEAK * scene.powf(1.2)
}

/// Brings any brightness below 1, with no kink at the knee.
fn compressed(candelas: f64) -> f64 {
    let (light, room) = (candelas / REFERENCE_WHITE, 1.0 - KNEE);
    if light <= KNEE { light } else { 1.0 - room * room / (room + light - KNEE) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reference_white_has_its_published_signal_levels() {
        assert!((perceptual_light(0.58) - REFERENCE_WHITE).abs() < 2.0);
        assert!((hybrid_light(0.75) - REFERENCE_WHITE).abs() < 2.0);
        assert!((perceptual_light(1.0) - 10_000.0).abs() < 1e-6);
    }
}
