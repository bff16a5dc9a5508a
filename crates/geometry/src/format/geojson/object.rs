//! Finds the members of JSON objects and arrays.
//!
//! Members come in any order, so each value is checked and skipped by `serde_json` and read later
//! from its place. No tree is built: it would take many times the memory of the text.

use std::borrow::Cow;

use serde::de::IgnoredAny;
use serde_json::Deserializer;

use crate::format::scanner::Scanner;
use crate::{Condition, Error, Result, interrupt};

/// Reads an object, and returns the place of each wanted member that is there and is not null.
pub(super) fn members<'a, const N: usize>(
    scanner: &mut Scanner<'a>,
    wanted: [&str; N],
) -> Result<[Option<Scanner<'a>>; N]> {
    let mut places = [None; N];
    sequence(scanner, *b"{}", |scanner| {
        let name = string(scanner)?;
        scanner.expect(b':', "\":\"")?;
        let place = *scanner;
        let is_null = value(scanner)? == "null";
        if let Some(index) = wanted.iter().position(|wanted| wanted.eq_ignore_ascii_case(&name)) {
            places[index] = (!is_null).then_some(place);
        }
        Ok(())
    })?;
    Ok(places)
}

/// Reads an array. `item` must read one element.
pub(super) fn array<'a, T>(
    scanner: &mut Scanner<'a>,
    mut item: impl FnMut(&mut Scanner<'a>) -> Result<T>,
) -> Result<Vec<T>> {
    let mut items = Vec::new();
    sequence(scanner, *b"[]", |scanner| item(scanner).map(|read| items.push(read)))?;
    Ok(items)
}

pub(super) fn sequence<'a>(
    scanner: &mut Scanner<'a>,
    [open, close]: [u8; 2],
    mut item: impl FnMut(&mut Scanner<'a>) -> Result<()>,
) -> Result<()> {
    if !scanner.accept(open) {
        return Err(scanner.expected(&format!("\"{}\"", char::from(open))));
    }
    if scanner.accept(close) {
        return Ok(());
    }
    loop {
        interrupt::check();
        item(scanner)?;
        if scanner.accept(close) {
            return Ok(());
        }
        if !scanner.accept(b',') {
            return Err(scanner.expected(&format!("\",\" or \"{}\"", char::from(close))));
        }
    }
}

pub(super) fn string<'a>(scanner: &mut Scanner<'a>) -> Result<Cow<'a, str>> {
    let start = *scanner;
    let no_string = || start.expected("a string in double quotes");
    if scanner.peek() != Some(b'"') {
        return Err(no_string());
    }
    match value(scanner)? {
        quoted if quoted.contains('\\') => {
            serde_json::from_str(quoted).map(Cow::Owned).map_err(|_| no_string())
        }
        quoted => Ok(quoted.trim_matches('"').into()),
    }
}

/// The text of the next value.
fn value<'a>(scanner: &mut Scanner<'a>) -> Result<&'a str> {
    let rest = scanner.rest();
    let mut values = Deserializer::from_str(rest).into_iter();
    match values.next() {
        Some(Ok(IgnoredAny)) => {
            scanner.advance(values.byte_offset());
            Ok(&rest[..values.byte_offset()])
        }
        Some(Err(error)) => {
            let earlier_lines = rest.split_inclusive('\n').take(error.line().saturating_sub(1));
            let offset = earlier_lines.map(str::len).sum::<usize>() + error.column();
            scanner.advance(
                rest.floor_char_boundary(offset - usize::from(!error.is_eof()).min(offset)),
            );
            let message = error.to_string();
            let cause = message.split(" at line ").next().unwrap_or_default();
            let detail = format!("The text is not JSON ({cause})");
            Err(scanner.locate(Error::new(Condition::InvalidText, detail)))
        }
        None => Err(scanner.expected("a value")),
    }
}
