//! The enumerants of the Khronos registry, without their `GL_` prefix.

#![allow(non_upper_case_globals, missing_docs)]

include!(concat!(env!("OUT_DIR"), "/enumerants.rs"));

/// The name of an enumerant that relicgl knows, unless the value has several meanings.
pub fn name_of(value: u32) -> Option<&'static str> {
    NAMES.split(' ').nth(NAMED_VALUES.binary_search(&value).ok()?)
}
