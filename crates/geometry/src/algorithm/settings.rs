//! Lists of `key=value` settings, as the text arguments of some PostGIS routines hold them.

use crate::{Condition, Error, Result};

/// Both parts are in lower case.
#[derive(Debug, PartialEq)]
pub struct Setting {
    pub key: String,
    pub value: String,
}

/// Settings are separated by white space or commas, and there may be space around `=`.
pub fn read(text: &str) -> Result<Vec<Setting>> {
    const MAX_LENGTH: usize = 10_000;
    if text.len() > MAX_LENGTH {
        let detail = format!("The settings are longer than {MAX_LENGTH} bytes.");
        return Err(Error::new(Condition::LimitExceeded, detail));
    }
    let spaced = text.to_lowercase().replace('=', " = ");
    let is_separator = |c: char| c.is_whitespace() || matches!(c, ',' | '\u{feff}');
    let words: Vec<&str> = spaced.split(is_separator).filter(|word| !word.is_empty()).collect();
    let settings = words.chunks(3).map(|words| match *words {
        [key, "=", value] => Ok(Setting { key: key.into(), value: value.into() }),
        _ => Err(invalid(format!("The setting \"{}\" has no value.", words[0]))
            .with_hint("Write key=value, with spaces between the settings.")),
    });
    settings.collect()
}

impl Setting {
    pub fn number(&self) -> Result<f64> {
        let number = self.value.parse().ok().filter(|number: &f64| !number.is_nan());
        number.ok_or_else(|| self.bad_value().with_hint("Give a number."))
    }

    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        let chosen = choices.iter().find(|(name, _)| *name == self.value);
        chosen.map(|(_, meaning)| *meaning).ok_or_else(|| {
            let names: Vec<&str> = choices.iter().map(|(name, _)| *name).collect();
            self.bad_value().with_hint(format!("Give one of {}.", names.join(", ")))
        })
    }

    /// The error for a key that is none of the `known` ones.
    pub fn unknown(&self, known: &str) -> Error {
        invalid(format!("There is no setting \"{}\".", self.key))
            .with_hint(format!("The settings are {known}."))
    }

    fn bad_value(&self) -> Error {
        invalid(format!("The setting {} cannot be \"{}\".", self.key, self.value))
    }
}

fn invalid(detail: String) -> Error {
    Error::new(Condition::InvalidArgument, detail)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spacing_and_case_do_not_matter() {
        let plain = read("a=b c=1").unwrap();
        assert_eq!((plain[0].key.as_str(), plain[1].number()), ("a", Ok(1.0)));
        for text in ["A = B,c=1", "\u{feff} a=b\r\n\tc=1\n", "a=b\u{a0}c= 1"] {
            assert_eq!(read(text).unwrap(), plain);
        }
    }

    #[test]
    fn a_key_needs_a_value() {
        for text in ["a", "a=", "a b=c", "a=b=c", "=b"] {
            assert_eq!(read(text).unwrap_err().condition, Condition::InvalidArgument);
        }
    }
}
