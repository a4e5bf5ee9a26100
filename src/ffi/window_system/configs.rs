//! The framebuffer configurations that GLX and EGL offer, and choosing among them.

use super::attributes::value_of;
use crate::ffi::x11::Visual;
use crate::surface::PlaneFormat;
use crate::surface::drawable::Config;
use crate::surface::plane::{ACCUM_BITS, DEPTH_BITS, INDEX_BITS, STENCIL_BITS};

/// `GLX_DONT_CARE` and `EGL_DONT_CARE`.
const DONT_CARE: i32 = -1;

/// Each set of buffers that goes with a colour format, the fullest first. With `needs_alpha`, as on
/// a visual whose alpha the window system uses, none is without it.
pub fn variants(color: PlaneFormat, needs_alpha: bool) -> Vec<Config> {
    let possible = |config: &Config| {
        (if config.alpha { color.bytes_per_pixel() == 4 } else { !needs_alpha })
            && (config.depth || !config.stencil)
            && !(config.accum && config.is_color_index())
    };
    let lacking = |missing: u8| {
        let [accum, stencil, depth, double_buffered, alpha] =
            [0, 1, 2, 3, 4].map(|bit| missing >> bit & 1 == 0);
        Config { color, alpha, double_buffered, depth, stencil, accum }
    };
    (0..32).map(lacking).filter(possible).collect()
}

/// The bits in each of a configuration's buffers.
pub struct Sizes {
    pub buffer: i32,
    pub color: [i32; 4],
    pub depth: i32,
    pub stencil: i32,
    pub accum: [i32; 4],
}

impl Sizes {
    pub fn of(config: Config) -> Self {
        let bits = |present: bool, bits: u32| if present { bits as i32 } else { 0 };
        let color = match config.color {
            PlaneFormat::Index8 => [0; 4],
            PlaneFormat::Rgb565 => [5, 6, 5, 0],
            _ => [8, 8, 8, bits(config.alpha, 8)],
        };
        Self {
            buffer: color.iter().sum::<i32>() + bits(config.is_color_index(), INDEX_BITS),
            color,
            depth: bits(config.depth, DEPTH_BITS),
            stencil: bits(config.stencil, STENCIL_BITS),
            accum: [bits(config.accum, ACCUM_BITS); 4],
        }
    }
}

/// How a configuration's value must compare with the one asked for.
#[derive(Clone, Copy)]
pub enum Match {
    Exact,
    AtLeast,
    Mask,
    Ignored,
}

/// An attribute, the value that is asked for by default, and how it is matched.
pub type Criterion = (i32, i32, Match);

/// What a program asks of a configuration.
pub struct Wishes<'a> {
    criteria: &'static [Criterion],
    given: &'a [(i32, i32)],
}

impl<'a> Wishes<'a> {
    /// `None` if an attribute is not among the criteria.
    pub fn new(criteria: &'static [Criterion], given: &'a [(i32, i32)]) -> Option<Self> {
        let known = |&(name, _): &(i32, i32)| criteria.iter().any(|criterion| criterion.0 == name);
        given.iter().all(known).then_some(Self { criteria, given })
    }

    /// The value given for `name`, unless it is "don't care".
    pub fn value(&self, name: i32) -> Option<i32> {
        value_of(self.given, name).filter(|&value| value != DONT_CARE)
    }

    pub fn are_met_by(&self, attribute: impl Fn(i32) -> Option<i32>) -> bool {
        self.criteria.iter().all(|&(name, default, rule)| {
            let wanted = value_of(self.given, name).unwrap_or(default);
            let actual = attribute(name).unwrap_or(0);
            wanted == DONT_CARE
                || match rule {
                    Match::Exact => actual == wanted,
                    Match::AtLeast => actual >= wanted,
                    Match::Mask => actual & wanted == wanted,
                    Match::Ignored => true,
                }
        })
    }

    /// The bits of those components that were asked for, which is what sorting counts.
    pub fn bits_asked_for(&self, names: [i32; 4], bits: [i32; 4]) -> i32 {
        let asked = |&(name, _): &(i32, i32)| self.value(name).is_some_and(|value| value > 0);
        names.into_iter().zip(bits).filter(asked).map(|(_, bits)| bits).sum()
    }
}

/// Whether a configuration can draw to a pixmap of that depth, which may count its alpha bits or not.
pub fn suits_pixmap(buffers: Config, visual: Visual, depth: u8) -> bool {
    depth == visual.depth || i32::from(depth) == Sizes::of(buffers).buffer
}
