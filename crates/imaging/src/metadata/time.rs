//! When a picture was taken.

use serde_json::Value;

use super::text::Fields;

/// A field, and the one that continues it: first those for the exposure, then those for the moment
/// at which the picture became digital, which for a camera is the same.
const SOURCES: [(&str, &str); 8] = [
    ("DateTimeOriginal", "SubSecTimeOriginal"),
    ("exif:DateTimeOriginal", ""),
    ("photoshop:DateCreated", ""),
    ("iptc:DateCreated", "iptc:TimeCreated"),
    ("DateTimeDigitized", "SubSecTimeDigitized"),
    ("exif:DateTimeDigitized", ""),
    ("xmp:CreateDate", ""),
    ("iptc:DigitalCreationDate", "iptc:DigitalCreationTime"),
];

/// In microseconds since the start of 2000.
pub fn taken(fields: &Fields) -> Option<i64> {
    let text = |name: &str| fields.get(name).and_then(Value::as_str);
    SOURCES.iter().find_map(|&(first, second)| {
        let joint = if first.starts_with("iptc:") { ' ' } else { '.' };
        let continued =
            text(second).filter(|_| !second.is_empty()).map(|rest| format!("{joint}{rest}"));
        parse(&format!("{}{}", text(first)?, continued.unwrap_or_default()))
    })
}

/// Reads a date from the year down, with any separators or none. It may stop after any part, and a
/// time zone is ignored.
fn parse(text: &str) -> Option<i64> {
    let mut rest = text.as_bytes();
    let year = digits(&mut rest, 4, 4)?;
    let mut parts = [1, 1, 0, 0, 0];
    for (part, separators) in parts.iter_mut().zip([":-/.", ":-/.", " T:", ":.", ":."]) {
        let mut ahead = rest;
        if ahead.first().is_some_and(|byte| separators.as_bytes().contains(byte)) {
            ahead = ahead[1..].trim_ascii_start();
        }
        let Some(number) = digits(&mut ahead, 1, 2) else { break };
        (*part, rest) = (number, ahead);
    }
    let fraction =
        rest.strip_prefix(b".").unwrap_or_default().iter().take_while(|byte| byte.is_ascii_digit());
    let microseconds = fraction.chain(&[b'0'; 6]).take(6).fold(0, push_digit);
    let [month, day, hour @ 0..24, minute @ 0..60, second @ 0..=60] = parts else { return None };
    let days = days_since_2000(year, month, day)?;
    Some((((days * 24 + hour) * 60 + minute) * 60 + second) * 1_000_000 + microseconds)
}

fn push_digit(number: i64, digit: &u8) -> i64 {
    10 * number + i64::from(digit - b'0')
}

fn digits(rest: &mut &[u8], least: usize, most: usize) -> Option<i64> {
    let count = rest.iter().take(most).take_while(|byte| byte.is_ascii_digit()).count();
    Some(rest.split_off(..count).filter(|_| count >= least)?.iter().fold(0, push_digit))
}

/// `None` for a day that the calendar lacks, such as the zeros of a clock that was never set.
fn days_since_2000(year: i64, month: i64, day: i64) -> Option<i64> {
    let days_before =
        |year: i64| 365 * (year - 1) + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400;
    let february = 28 + days_before(year + 1) - days_before(year) - 365;
    let lengths = [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let (own, earlier) = lengths.get(..month as usize)?.split_last()?;
    (year > 0 && (1..=*own).contains(&day))
        .then(|| days_before(year) - days_before(2000) + earlier.iter().sum::<i64>() + day - 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_scheme_spells_the_same_moment() {
        // 2020 starts 7,305 days after 2000, and its first of March 60 days later.
        let moment = ((7365 * 24 + 3) * 3600 + 4 * 60 + 5) * 1_000_000;
        for text in [
            "2020:03:01 03:04:05",
            "2020-03-01T03:04:05-07:00",
            "20200301 030405+0100",
            "2020/3/1  3:04:05Z",
        ] {
            assert_eq!(parse(text), Some(moment), "{text}");
        }
        assert_eq!(parse("2020:03:01 03:04:05.025"), Some(moment + 25_000));
        assert_eq!(parse("2020-03-01T03:04-05:00"), Some(moment - 5_000_000));
        assert_eq!(parse("1999"), Some(-365 * 86_400 * 1_000_000));
    }

    #[test]
    fn an_unset_clock_gives_no_time() {
        for text in [
            "0000:00:00 00:00:00",
            "    :  :     :  :  ",
            "",
            "2019:02:29 00:00:00",
            "2020:13:01",
            "2020:01:01 25:00",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
