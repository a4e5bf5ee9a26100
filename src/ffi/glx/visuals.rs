//! Visuals as names for configurations (§3.4.1).

use super::configs::{FbConfig, status};
use super::constants::*;
use super::display::GlxDisplay;
use super::error::query;
use crate::ffi::window_system::attributes::{self, value_of};
use crate::ffi::window_system::handles::Handle;
use crate::ffi::x11::{self, Display, XVisualInfo};
use std::{collections::BTreeMap, ptr};

/// A server without GLX has fewer visuals than we have configurations. What a visual then means is
/// settled by what it was handed out for.
#[derive(Default)]
pub struct Choices {
    by_address: BTreeMap<usize, FbConfig>,
    /// For a description that the program has copied, or has had from Xlib.
    latest_by_visual: BTreeMap<u32, FbConfig>,
}

/// What identifies an `XVisualInfo` that a program passes.
#[derive(Clone, Copy, Default)]
pub struct VisualName {
    address: usize,
    id: u32,
    screen: i32,
}

impl VisualName {
    /// # Safety
    /// `info` must be null or readable.
    pub unsafe fn read(info: *const XVisualInfo) -> Self {
        let name = |read: &XVisualInfo| Self {
            address: info.addr(),
            id: x11::resource(read.visualid),
            screen: read.screen,
        };
        // SAFETY: the caller's promise.
        unsafe { info.as_ref() }.map(name).unwrap_or_default()
    }

    pub fn of_id(id: u32) -> Self {
        Self { id, ..Self::default() }
    }
}

impl GlxDisplay {
    /// The configuration most closely associated with a visual.
    pub fn config_of_visual(&self, name: VisualName) -> Option<FbConfig> {
        let choices = self.choices.lock();
        let chosen = choices
            .by_address
            .get(&name.address)
            .into_iter()
            .chain(choices.latest_by_visual.get(&name.id));
        chosen
            .chain(&self.configs)
            .find(|config| config.visual.is_some_and(|visual| visual.id == name.id))
            .copied()
    }

    fn hand_out_visual(&self, config: &FbConfig) -> Option<*mut XVisualInfo> {
        let visual = config.visual?.id;
        let info = self.connection.visual_info(visual);
        let mut choices = self.choices.lock();
        choices.by_address.insert(info.addr(), *config);
        choices.latest_by_visual.insert(visual, *config);
        Some(info)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseVisual(
    display: *mut Display,
    screen: i32,
    list: *const i32,
) -> *mut XVisualInfo {
    let is_flag = |name| matches!(name, USE_GL | RGBA | DOUBLEBUFFER | STEREO);
    // SAFETY: the function's contract.
    let mut given = unsafe { attributes::read_with_flags(list, 0, is_flag) };
    let is_rgba = value_of(&given, RGBA).is_some();
    let wants_double = value_of(&given, DOUBLEBUFFER).is_some();
    let render_type = if is_rgba { RGBA_BIT } else { COLOR_INDEX_BIT };
    given.splice(..0, [(RENDER_TYPE, render_type)]);
    given.extend([
        (DOUBLEBUFFER, wants_double.into()),
        (FBCONFIG_ID, DONT_CARE),
        (X_RENDERABLE, 1),
    ]);
    let choose =
        |display: &GlxDisplay| display.hand_out_visual(display.choose(screen, given)?.first()?);
    // SAFETY: the function's contract.
    unsafe { query(display, choose) }.unwrap_or(ptr::null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfig(
    display: *mut Display,
    config: Handle,
) -> *mut XVisualInfo {
    // SAFETY: the function's contract.
    unsafe { query(display, |display| display.hand_out_visual(display.config(config)?)) }
        .unwrap_or(ptr::null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetConfig(
    display: *mut Display,
    visual: *const XVisualInfo,
    name: i32,
    value: *mut i32,
) -> i32 {
    // SAFETY: the function's contract.
    let visual = unsafe { VisualName::read(visual) };
    let answer = |display: &GlxDisplay| {
        Some(match display.config_of_visual(visual) {
            _ if display.configs_of(visual.screen).is_none() => Err(BAD_SCREEN),
            Some(config) => config.attribute(name).ok_or(BAD_ATTRIBUTE),
            None if name == USE_GL => Ok(0),
            None => Err(BAD_VISUAL),
        })
    };
    // SAFETY: the function's contract.
    unsafe { status(query(display, answer), value) }
}
