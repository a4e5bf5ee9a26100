//! Configurations (§3.4).

use super::constants::*;
use super::display::Session;
use super::error::*;
use super::{Boolean, read_list};
use crate::ffi::window_system::attributes::value_of;
use crate::ffi::window_system::configs::Match::{AtLeast, Exact, Ignored, Mask};
use crate::ffi::window_system::configs::{Criterion, Sizes, Wishes, suits_pixmap, variants};
use crate::ffi::window_system::{frames, handles::Handle};
use crate::ffi::x11::Visual;
use crate::surface::PlaneFormat;
use crate::surface::drawable::{Config, MAX_SURFACE_SIZE};
use std::cmp::Reverse;

const COLOR_SIZES: [i32; 4] = [RED_SIZE, GREEN_SIZE, BLUE_SIZE, ALPHA_SIZE];

/// Table 3.4.
static CRITERIA: &[Criterion] = &[
    (BUFFER_SIZE, 0, AtLeast),
    (RED_SIZE, 0, AtLeast),
    (GREEN_SIZE, 0, AtLeast),
    (BLUE_SIZE, 0, AtLeast),
    (LUMINANCE_SIZE, 0, AtLeast),
    (ALPHA_SIZE, 0, AtLeast),
    (ALPHA_MASK_SIZE, 0, AtLeast),
    (BIND_TO_TEXTURE_RGB, DONT_CARE, Exact),
    (BIND_TO_TEXTURE_RGBA, DONT_CARE, Exact),
    (COLOR_BUFFER_TYPE, RGB_BUFFER, Exact),
    (CONFIG_CAVEAT, DONT_CARE, Exact),
    (CONFIG_ID, DONT_CARE, Exact),
    (CONFORMANT, 0, Mask),
    (DEPTH_SIZE, 0, AtLeast),
    (LEVEL, 0, Exact),
    (MATCH_NATIVE_PIXMAP, NONE, Ignored),
    (MAX_SWAP_INTERVAL, DONT_CARE, Exact),
    (MIN_SWAP_INTERVAL, DONT_CARE, Exact),
    (NATIVE_RENDERABLE, DONT_CARE, Exact),
    (NATIVE_VISUAL_TYPE, DONT_CARE, Exact),
    // The table's default is OpenGL ES, which OpenGL programs get away with wherever both are offered.
    (RENDERABLE_TYPE, OPENGL_BIT, Mask),
    (SAMPLE_BUFFERS, 0, AtLeast),
    (SAMPLES, 0, AtLeast),
    (STENCIL_SIZE, 0, AtLeast),
    (SURFACE_TYPE, WINDOW_BIT, Mask),
    (TRANSPARENT_TYPE, NONE, Exact),
    (TRANSPARENT_RED_VALUE, 0, Ignored),
    (TRANSPARENT_GREEN_VALUE, 0, Ignored),
    (TRANSPARENT_BLUE_VALUE, 0, Ignored),
    (MAX_PBUFFER_WIDTH, 0, Ignored),
    (MAX_PBUFFER_HEIGHT, 0, Ignored),
    (MAX_PBUFFER_PIXELS, 0, Ignored),
    (NATIVE_VISUAL_ID, 0, Ignored),
];

#[derive(Clone, Copy)]
pub struct EglConfig {
    pub id: i32,
    /// Those of a window with a back buffer.
    pub buffers: Config,
    /// `None` for one that has only pbuffers.
    pub visual: Option<Visual>,
}

impl EglConfig {
    /// Every set of buffers for every kind of visual, and for the usual depths that no visual has.
    pub fn all(visuals: &[Visual]) -> Vec<Self> {
        let shown = visuals.chunk_by(Visual::is_like).map(|kind| (kind[0].format, Some(kind[0])));
        let lacks = |format: &PlaneFormat| {
            visuals.iter().all(|each| each.format.bytes_per_pixel() != format.bytes_per_pixel())
        };
        let others = [PlaneFormat::Rgba8, PlaneFormat::Rgb565].into_iter().filter(lacks);
        let sets = shown.chain(others.map(|format| (format, None))).flat_map(|(format, visual)| {
            let sets = variants(format, visual.is_some_and(|visual| visual.has_alpha()));
            sets.into_iter().map(move |buffers| (buffers, visual))
        });
        let offered =
            sets.filter(|(set, _)| set.double_buffered && !set.accum && !set.is_color_index());
        offered.zip(1..).map(|((buffers, visual), id)| Self { id, buffers, visual }).collect()
    }

    fn handle(&self) -> Handle {
        Handle(self.id as usize)
    }

    pub fn suits_pixmap(&self, depth: u8) -> bool {
        self.visual.is_some_and(|visual| suits_pixmap(self.buffers, visual, depth))
    }

    /// Table 3.1.
    fn attribute(&self, name: i32) -> Option<i32> {
        let sizes = Sizes::of(self.buffers);
        let native = WINDOW_BIT | PIXMAP_BIT;
        Some(match name {
            CONFIG_ID => self.id,
            BUFFER_SIZE => sizes.buffer,
            ALPHA_SIZE..=RED_SIZE => sizes.color[(RED_SIZE - name) as usize],
            DEPTH_SIZE => sizes.depth,
            STENCIL_SIZE => sizes.stencil,
            COLOR_BUFFER_TYPE => RGB_BUFFER,
            CONFORMANT | RENDERABLE_TYPE => OPENGL_BIT,
            SURFACE_TYPE => {
                self.visual.map_or(0, |_| native) | PBUFFER_BIT | SWAP_BEHAVIOR_PRESERVED_BIT
            }
            NATIVE_RENDERABLE => self.visual.is_some().into(),
            NATIVE_VISUAL_ID => self.visual.map_or(0, |visual| visual.id as i32),
            NATIVE_VISUAL_TYPE => self.visual.map_or(NONE, |visual| u8::from(visual.class).into()),
            MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => MAX_SURFACE_SIZE as i32,
            MAX_PBUFFER_PIXELS => MAX_SURFACE_SIZE.pow(2) as i32,
            MAX_SWAP_INTERVAL => frames::MAX_SWAP_INTERVAL,
            CONFIG_CAVEAT | TRANSPARENT_TYPE => NONE,
            LUMINANCE_SIZE | ALPHA_MASK_SIZE | BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA => 0,
            LEVEL | MIN_SWAP_INTERVAL | SAMPLE_BUFFERS | SAMPLES => 0,
            TRANSPARENT_BLUE_VALUE..=TRANSPARENT_RED_VALUE => 0,
            _ => return None,
        })
    }
}

fn is_in_range(&(name, value): &(i32, i32)) -> bool {
    match (name, value) {
        (LEVEL | MATCH_NATIVE_PIXMAP, _) => value != DONT_CARE,
        (_, DONT_CARE) => true,
        (BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA | NATIVE_RENDERABLE, _) => {
            matches!(value, FALSE | TRUE)
        }
        (COLOR_BUFFER_TYPE, _) => matches!(value, RGB_BUFFER | LUMINANCE_BUFFER),
        (CONFIG_CAVEAT, _) => matches!(value, NONE | SLOW_CONFIG | NON_CONFORMANT_CONFIG),
        (TRANSPARENT_TYPE, _) => matches!(value, NONE | TRANSPARENT_RGB),
        _ => value >= 0,
    }
}

impl Session {
    /// The configurations that match, the best first.
    fn choose(&self, mut given: Vec<(i32, i32)>) -> Result<Vec<Handle>> {
        require(given.iter().all(is_in_range), BAD_ATTRIBUTE, "a value is out of range")?;
        if value_of(&given, SURFACE_TYPE).is_some_and(|types| types & WINDOW_BIT == 0) {
            given.push((NATIVE_VISUAL_TYPE, DONT_CARE));
        }
        // XScreenSaver asks for OpenGL ES 1, a subset of ours, and then makes an OpenGL context.
        if value_of(&given, RENDERABLE_TYPE) == Some(OPENGL_ES_BIT) {
            given.push((RENDERABLE_TYPE, OPENGL_BIT));
        }
        let wishes = Wishes::new(CRITERIA, &given)
            .ok_or(Failure(BAD_ATTRIBUTE, "a configuration has no such attribute"))?;
        let pixmap = wishes.value(MATCH_NATIVE_PIXMAP).filter(|&pixmap| pixmap != NONE);
        let depth = pixmap.map(|id| Ok(self.pixmap(id as u32)?.1.depth)).transpose()?;
        let matches = |config: &&EglConfig| match wishes.value(CONFIG_ID) {
            Some(id) => config.id == id,
            None => {
                wishes.are_met_by(|name| config.attribute(name))
                    && depth.is_none_or(|depth| config.suits_pixmap(depth))
            }
        };
        let mut chosen: Vec<_> = self.configs.iter().filter(matches).collect();
        chosen.sort_by_key(|config| {
            let sizes = Sizes::of(config.buffers);
            let color = Reverse(wishes.bits_asked_for(COLOR_SIZES, sizes.color));
            (color, sizes.buffer, sizes.depth, sizes.stencil, config.attribute(NATIVE_VISUAL_TYPE))
        });
        Ok(chosen.into_iter().map(EglConfig::handle).collect())
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigs(
    display: Handle,
    configs: *mut Handle,
    room: i32,
    count: *mut i32,
) -> Boolean {
    // SAFETY: the function's contract.
    unsafe {
        answers("eglGetConfigs", count, || {
            let all: Vec<_> = Session::of(display)?.configs.iter().map(EglConfig::handle).collect();
            Ok(fill(configs, room, &all))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglChooseConfig(
    display: Handle,
    list: *const i32,
    configs: *mut Handle,
    room: i32,
    count: *mut i32,
) -> Boolean {
    // SAFETY: the function's contract.
    unsafe {
        answers("eglChooseConfig", count, || {
            Ok(fill(configs, room, &Session::of(display)?.choose(read_list(list))?))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigAttrib(
    display: Handle,
    config: Handle,
    name: i32,
    value: *mut i32,
) -> Boolean {
    let attribute = || {
        let answer = Session::of(display)?.config(config)?.attribute(name);
        answer.map(Some).ok_or(Failure(BAD_ATTRIBUTE, "a configuration has no such attribute"))
    };
    // SAFETY: the function's contract.
    unsafe { answers("eglGetConfigAttrib", value, attribute) }
}
