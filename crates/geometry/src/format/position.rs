//! Tells people where in their text a reader stopped.

const EXCERPT_CHARACTERS: usize = 24;

/// `at character 7, near "x y"`, with the line in text that has several.
pub(super) fn describe(text: &str, offset: usize) -> String {
    let (before, after) = text.split_at(text.floor_char_boundary(offset));
    let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
    let character = before[line_start..].chars().count() + 1;
    let place = match before.matches('\n').count() {
        0 => format!("at character {character}"),
        lines => format!("at line {}, character {character}", lines + 1),
    };
    match after.is_empty() {
        true => format!("{place}, where the text ends"),
        false => format!("{place}, near \"{}\"", excerpt(after)),
    }
}

/// The start of the text, short enough for a message.
pub(super) fn excerpt(text: &str) -> String {
    let shown = |character: char| if character.is_control() { ' ' } else { character };
    text.chars().take(EXCERPT_CHARACTERS).map(shown).collect()
}
