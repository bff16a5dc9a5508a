//! Wraps an entry point of sqlmm in the [`super::rules`] by which PostGIS differs from it.

use pgrx::pg_sys::Datum;

use crate::bridge::{Output, Result, ResultType};

/// What a rule decides before the routine runs.
pub enum Step<T = ()> {
    Proceed,
    Answer(T),
}

impl<T> Step<T> {
    pub fn answer_if(condition: bool, answer: impl FnOnce() -> T) -> Result<Self> {
        Ok(if condition { Self::Answer(answer()) } else { Self::Proceed })
    }
}

/// The datum of [`Step::Proceed`]: an address, so that it is no value that a rule answers with.
pub fn proceed() -> Datum {
    static MARK: u8 = 0;
    Datum::from(&raw const MARK)
}

impl<T: Output> Output for Step<T> {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        match self {
            Self::Proceed => Ok(Some(proceed())),
            Self::Answer(answer) => answer.into_datum(result_type),
        }
    }
}

/// For each `routine: rule, rule => correction;` exports `sqlmm_postgis_routine`. With
/// `routine as name`, it is `sqlmm_postgis_name`.
///
/// A rule is a routine that takes the leading arguments and returns a [`Step`]. If all proceed,
/// `sqlmm_routine` gets the call as it is. A correction takes its result, unless that is NULL, and
/// gives the routine that has the last word.
macro_rules! adapt {
    ($($routine:ident $(as $name:ident)?: $($rule:expr),* $(=> $correction:expr)?;)+) => {$(
        adapt!(@one [$($name)? $routine] $routine: $($rule),* $(=> $correction)?);
    )+};
    (@one [$name:ident $($unused:ident)?] $routine:ident: $($rule:expr),* $(=> $correction:expr)?) => {
        const _: () = {
            use pgrx::pg_sys::{Datum, FunctionCallInfo, Pg_finfo_record};
            use $crate::bridge::enter;

            unsafe extern "C-unwind" {
                #[link_name = concat!("sqlmm_", stringify!($routine))]
                fn original(fcinfo: FunctionCallInfo) -> Datum;
            }

            #[unsafe(export_name = concat!("pg_finfo_sqlmm_postgis_", stringify!($name)))]
            extern "C" fn exported_convention() -> &'static Pg_finfo_record {
                &Pg_finfo_record { api_version: 1 }
            }

            #[unsafe(export_name = concat!("sqlmm_postgis_", stringify!($name)))]
            unsafe extern "C-unwind" fn exported_entry(fcinfo: FunctionCallInfo) -> Datum {
                // SAFETY: only the server calls this, with the types that the original takes. This
                // frame owns nothing, so an error may jump over it.
                unsafe {
                    $(
                        let answer = enter(fcinfo, $rule);
                        if answer != $crate::postgis::adapter::proceed() {
                            return answer;
                        }
                    )*
                    let result = original(fcinfo);
                    $(
                        if !(*fcinfo).isnull
                            && let Ok(result) = $crate::bridge::FromDatum::from_datum(result)
                        {
                            return enter(fcinfo, $correction(result));
                        }
                    )?
                    result
                }
            }
        };
    };
}
pub(super) use adapt;
