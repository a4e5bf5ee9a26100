//! What OSMesa, GLX and EGL have in common.

pub mod attributes;
pub mod configs;
pub mod frames;
pub mod handles;
pub mod request;
pub mod thread;

use super::current::{Claim, ContextHandle};
use crate::context::{Context, ShareGroup};
use crate::error::Result;
use crate::settings::Settings;
use crate::shared::Shared;
use crate::storage::Budget;
use crate::surface::drawable::{Config, Drawable, MAX_SURFACE_SIZE};
use request::Request;
use std::ffi::{CStr, c_char};
use std::{fmt, sync::Arc};

/// The vendor that GLX and EGL report.
pub const VENDOR: &CStr = c"relicgl";

/// A context, with what can be known of it while another thread has it.
pub struct GlContext {
    pub handle: Arc<ContextHandle>,
    pub config: Config,
    pub budget: Budget,
    share_group: Shared<ShareGroup>,
    notifies_resets: bool,
}

impl GlContext {
    /// `None` if there is no memory for it.
    fn new(config: Config, share: Option<&Self>, request: &Request) -> Option<Self> {
        let share = share.map(|other| other.share_group.clone());
        let mut context = Context::new(config, Settings::from_environment(), share).ok()?;
        let Request { flags, notifies_resets, .. } = *request;
        context.set_creation_flags(flags & request::DEBUG_BIT != 0, notifies_resets);
        let (budget, share_group) = (context.host.budget.clone(), context.share_group.clone());
        Some(Self {
            handle: ContextHandle::new(context),
            config,
            budget,
            share_group,
            notifies_resets,
        })
    }

    /// What [`thread::bind`] needs to make it current here.
    pub fn claim_unless_current(&self) -> Result<Option<Claim>, CurrentElsewhere> {
        (!self.handle.is_current()).then(|| self.handle.claim().ok_or(CurrentElsewhere)).transpose()
    }
}

pub struct CurrentElsewhere;

/// A drawable of that size or, if it cannot be had and the `largest` will do, a smaller one.
pub fn pbuffer(config: Config, size: [u32; 2], largest: bool) -> Result<Drawable> {
    let mut size = if largest { size.map(|side| side.min(MAX_SURFACE_SIZE)) } else { size };
    loop {
        match Drawable::off_screen(config, size, &Budget::unlimited()) {
            Err(_) if largest && size != [0; 2] => size = size.map(|side| side / 2),
            result => return result,
        }
    }
}

/// Says why a function failed, if the user asked for debug output.
pub fn explain(line: fmt::Arguments) {
    let settings = Settings::from_environment();
    if settings.debug {
        settings.print(&line.to_string());
    }
}

/// Stores a result, unless the caller does not want it.
///
/// # Safety
/// `place` must be null or writable.
pub unsafe fn store<T>(place: *mut T, value: T) {
    if !place.is_null() {
        // SAFETY: the caller's promise.
        unsafe { place.write_unaligned(value) };
    }
}

/// The name of a function that a program asks for; empty if it cannot be one.
///
/// # Safety
/// `name` must be null or a C string that outlives the result.
#[inline(always)]
pub unsafe fn function_name<'a>(name: *const c_char) -> &'a str {
    super::realign_stack();
    // SAFETY: the caller's promise.
    if name.is_null() { "" } else { unsafe { CStr::from_ptr(name) }.to_str().unwrap_or("") }
}
