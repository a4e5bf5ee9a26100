//! Framebuffer configurations (§3.3.3).

use super::constants::*;
use super::display::GlxDisplay;
use super::error::query;
use crate::ffi::window_system::configs::Match::{AtLeast, Exact, Ignored, Mask};
use crate::ffi::window_system::configs::{Criterion, Sizes, Wishes, variants};
use crate::ffi::window_system::{attributes, handles::Handle, store};
use crate::ffi::x11::{Connection, Display, Visual, VisualClass};
use crate::surface::PlaneFormat;
use crate::surface::drawable::{Config, MAX_SURFACE_SIZE};
use std::{cmp::Reverse, ptr};

const COLOR_SIZES: [i32; 4] = [RED_SIZE, GREEN_SIZE, BLUE_SIZE, ALPHA_SIZE];
const ACCUM_SIZES: [i32; 4] = [ACCUM_RED_SIZE, ACCUM_GREEN_SIZE, ACCUM_BLUE_SIZE, ACCUM_ALPHA_SIZE];

/// Table 3.4, and the attributes that extensions add.
static CRITERIA: &[Criterion] = &[
    (FBCONFIG_ID, DONT_CARE, Exact),
    (BUFFER_SIZE, 0, AtLeast),
    (LEVEL, 0, Exact),
    (DOUBLEBUFFER, DONT_CARE, Exact),
    (STEREO, 0, Exact),
    (AUX_BUFFERS, 0, AtLeast),
    (RED_SIZE, 0, AtLeast),
    (GREEN_SIZE, 0, AtLeast),
    (BLUE_SIZE, 0, AtLeast),
    (ALPHA_SIZE, 0, AtLeast),
    (DEPTH_SIZE, 0, AtLeast),
    (STENCIL_SIZE, 0, AtLeast),
    (ACCUM_RED_SIZE, 0, AtLeast),
    (ACCUM_GREEN_SIZE, 0, AtLeast),
    (ACCUM_BLUE_SIZE, 0, AtLeast),
    (ACCUM_ALPHA_SIZE, 0, AtLeast),
    (SAMPLE_BUFFERS, 0, AtLeast),
    (SAMPLES, 0, AtLeast),
    (RENDER_TYPE, RGBA_BIT, Mask),
    (DRAWABLE_TYPE, WINDOW_BIT, Mask),
    (X_RENDERABLE, DONT_CARE, Exact),
    (X_VISUAL_TYPE, DONT_CARE, Exact),
    (CONFIG_CAVEAT, DONT_CARE, Exact),
    (TRANSPARENT_TYPE, NONE, Exact),
    (SWAP_METHOD_OML, DONT_CARE, Exact),
    (TRANSPARENT_INDEX_VALUE, 0, Ignored),
    (TRANSPARENT_RED_VALUE, 0, Ignored),
    (TRANSPARENT_GREEN_VALUE, 0, Ignored),
    (TRANSPARENT_BLUE_VALUE, 0, Ignored),
    (TRANSPARENT_ALPHA_VALUE, 0, Ignored),
    (MAX_PBUFFER_WIDTH, 0, Ignored),
    (MAX_PBUFFER_HEIGHT, 0, Ignored),
    (MAX_PBUFFER_PIXELS, 0, Ignored),
    (VISUAL_ID, 0, Ignored),
    // Programs carry these over from their lists for `glXChooseVisual`.
    (USE_GL, 0, Ignored),
    (RGBA, 0, Ignored),
];

#[derive(Clone, Copy)]
pub struct FbConfig {
    pub id: i32,
    pub screen: i32,
    pub buffers: Config,
    /// `None` for one that has only pbuffers.
    pub visual: Option<Visual>,
}

impl FbConfig {
    /// Every set of buffers for every kind of visual. Visuals of a kind take the sets in turn, so each
    /// stands for one set unless the server has too few of them.
    pub fn all(connection: &Connection) -> Vec<Self> {
        let mut configs = Vec::new();
        for (screen, visuals) in (0..).zip(&connection.visuals) {
            let mut add = |buffers, visual| {
                configs.push(Self { id: configs.len() as i32 + 1, screen, buffers, visual })
            };
            for kind in visuals.chunk_by(Visual::is_like) {
                let sets = variants(kind[0].format, kind[0].has_alpha());
                for turn in 0..sets.len().max(kind.len()) {
                    add(sets[turn % sets.len()], Some(kind[turn % kind.len()]));
                }
            }
            if visuals.iter().all(|visual| visual.format != PlaneFormat::Index8) {
                variants(PlaneFormat::Index8, false)
                    .into_iter()
                    .for_each(|buffers| add(buffers, None));
            }
        }
        configs
    }

    pub fn handle(&self) -> Handle {
        Handle(self.id as usize)
    }

    pub fn render_type(&self) -> i32 {
        if self.buffers.is_color_index() { COLOR_INDEX_TYPE } else { RGBA_TYPE }
    }

    fn visual_type(&self) -> i32 {
        self.visual.map_or(NONE, |visual| match visual.class {
            VisualClass::TRUE_COLOR => TRUE_COLOR,
            VisualClass::DIRECT_COLOR => DIRECT_COLOR,
            VisualClass::PSEUDO_COLOR => PSEUDO_COLOR,
            _ => STATIC_COLOR,
        })
    }

    /// Tables 3.1 and 3.7.
    pub fn attribute(&self, name: i32) -> Option<i32> {
        let (sizes, is_rgba) = (Sizes::of(self.buffers), !self.buffers.is_color_index());
        Some(match name {
            FBCONFIG_ID => self.id,
            SCREEN => self.screen,
            USE_GL => 1,
            RGBA => is_rgba.into(),
            RENDER_TYPE if is_rgba => RGBA_BIT,
            RENDER_TYPE => COLOR_INDEX_BIT,
            DOUBLEBUFFER => self.buffers.double_buffered.into(),
            SWAP_METHOD_OML if self.buffers.double_buffered => SWAP_COPY_OML,
            SWAP_METHOD_OML => SWAP_UNDEFINED_OML,
            BUFFER_SIZE => sizes.buffer,
            RED_SIZE..=ALPHA_SIZE => sizes.color[(name - RED_SIZE) as usize],
            DEPTH_SIZE => sizes.depth,
            STENCIL_SIZE => sizes.stencil,
            ACCUM_RED_SIZE..=ACCUM_ALPHA_SIZE => sizes.accum[(name - ACCUM_RED_SIZE) as usize],
            DRAWABLE_TYPE => self.visual.map_or(0, |_| WINDOW_BIT | PIXMAP_BIT) | PBUFFER_BIT,
            X_RENDERABLE => self.visual.is_some().into(),
            X_VISUAL_TYPE => self.visual_type(),
            VISUAL_ID => self.visual.map_or(0, |visual| visual.id as i32),
            CONFIG_CAVEAT | TRANSPARENT_TYPE => NONE,
            MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => MAX_SURFACE_SIZE as i32,
            MAX_PBUFFER_PIXELS => MAX_SURFACE_SIZE.pow(2) as i32,
            LEVEL | STEREO | AUX_BUFFERS | SAMPLE_BUFFERS | SAMPLES => 0,
            OPTIMAL_PBUFFER_WIDTH_SGIX | OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
            TRANSPARENT_INDEX_VALUE..=TRANSPARENT_ALPHA_VALUE => 0,
            _ => return None,
        })
    }
}

impl GlxDisplay {
    /// The configurations that match, the best first. `None` if the screen or an attribute is unknown.
    pub fn choose(&self, screen: i32, mut given: Vec<(i32, i32)>) -> Option<Vec<&FbConfig>> {
        let configs = self.configs_of(screen)?;
        if attributes::value_of(&given, DRAWABLE_TYPE).is_some_and(|types| types & WINDOW_BIT == 0)
        {
            given.push((X_VISUAL_TYPE, DONT_CARE));
        }
        let wishes = Wishes::new(CRITERIA, &given)?;
        let mut chosen: Vec<_> = match wishes.value(FBCONFIG_ID) {
            Some(id) => configs.filter(|config| config.id == id).collect(),
            None => {
                configs.filter(|config| wishes.are_met_by(|name| config.attribute(name))).collect()
            }
        };
        chosen.sort_by_key(|config| {
            let sizes = Sizes::of(config.buffers);
            let color = Reverse(wishes.bits_asked_for(COLOR_SIZES, sizes.color));
            let accum = Reverse(wishes.bits_asked_for(ACCUM_SIZES, sizes.accum));
            let ancillary = (Reverse(sizes.depth), sizes.stencil, accum);
            // Where the specification's order leaves a tie, a window that is opaque and has no unasked buffer wins.
            let extras =
                (config.visual.is_some_and(|visual| visual.has_alpha()), config.buffers.accum);
            (
                color,
                sizes.buffer,
                config.buffers.double_buffered,
                ancillary,
                config.visual_type(),
                extras,
            )
        });
        Some(chosen)
    }
}

/// An array for the program to give to `XFree`; null if it would be empty.
///
/// # Safety
/// `count` must be null or writable.
unsafe fn hand_over(handles: Option<Vec<Handle>>, count: *mut i32) -> *mut Handle {
    let handles = handles.unwrap_or_default();
    // SAFETY: the array is allocated for the handles, and `count` is the caller's promise.
    unsafe {
        store(count, 0);
        let array = if handles.is_empty() {
            ptr::null_mut()
        } else {
            libc::malloc(size_of_val(&handles[..]))
        };
        if !array.is_null() {
            array.cast::<Handle>().copy_from(handles.as_ptr(), handles.len());
            store(count, handles.len() as i32);
        }
        array.cast()
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigs(
    display: *mut Display,
    screen: i32,
    count: *mut i32,
) -> *mut Handle {
    let all =
        |display: &GlxDisplay| Some(display.configs_of(screen)?.map(FbConfig::handle).collect());
    // SAFETY: the function's contract.
    unsafe { hand_over(query(display, all), count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfig(
    display: *mut Display,
    screen: i32,
    list: *const i32,
    count: *mut i32,
) -> *mut Handle {
    // SAFETY: the function's contract.
    let given = unsafe { attributes::read(list, 0) };
    let chosen = |display: &GlxDisplay| {
        Some(display.choose(screen, given)?.into_iter().map(FbConfig::handle).collect())
    };
    // SAFETY: the function's contract.
    unsafe { hand_over(query(display, chosen), count) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttrib(
    display: *mut Display,
    config: Handle,
    name: i32,
    value: *mut i32,
) -> i32 {
    let answer = |display: &GlxDisplay| {
        Some(display.config(config).and_then(|config| config.attribute(name)).ok_or(BAD_ATTRIBUTE))
    };
    // SAFETY: the function's contract.
    unsafe { status(query(display, answer), value) }
}

/// Stores an answer and gives `Success`, or gives the code that says why there is none.
///
/// # Safety
/// `place` must be null or writable.
pub unsafe fn status(answer: Option<Result<i32, i32>>, place: *mut i32) -> i32 {
    // SAFETY: the caller's promise.
    answer
        .unwrap_or(Err(NO_EXTENSION))
        .map(|value| unsafe { store(place, value) })
        .err()
        .unwrap_or(0)
}
