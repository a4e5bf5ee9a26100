//! The X visuals that we can draw for.

use crate::surface::PlaneFormat;
use x11rb::protocol::xproto::{ImageOrder, Screen, Setup, Visualtype};

pub use x11rb::protocol::xproto::VisualClass;

/// The depth at which a compositor blends a window with what is behind it.
pub const DEPTH_WITH_ALPHA: u8 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visual {
    pub id: u32,
    pub depth: u8,
    pub class: VisualClass,
    /// How the server lays out its images.
    pub format: PlaneFormat,
}

impl Visual {
    /// Those of a screen, the default one and its like first, those with alpha last.
    pub(super) fn all(setup: &Setup, screen: &Screen) -> Vec<Self> {
        let usable = |depth: u8, visual: &Visualtype| {
            let format = plane_format(setup, depth, visual)?;
            Some(Self { id: visual.visual_id, depth, class: visual.class, format })
        };
        let depths = screen.allowed_depths.iter();
        let mut visuals: Vec<Self> = depths
            .flat_map(|each| each.visuals.iter().filter_map(|visual| usable(each.depth, visual)))
            .collect();
        visuals.sort_by_key(|visual| {
            let unusual =
                (visual.depth != screen.root_depth, visual.class != VisualClass::TRUE_COLOR);
            (unusual, visual.depth, u8::from(visual.class), visual.id != screen.root_visual)
        });
        visuals
    }

    /// Whether the two differ only in name.
    pub fn is_like(&self, other: &Self) -> bool {
        *self == Self { id: self.id, ..*other }
    }

    pub fn has_alpha(&self) -> bool {
        self.depth == DEPTH_WITH_ALPHA
    }
}

fn plane_format(setup: &Setup, depth: u8, visual: &Visualtype) -> Option<PlaneFormat> {
    let bits = setup.pixmap_formats.iter().find(|format| format.depth == depth)?.bits_per_pixel;
    if matches!(visual.class, VisualClass::PSEUDO_COLOR | VisualClass::STATIC_COLOR) {
        return (depth == 8 && bits == 8).then_some(PlaneFormat::Index8);
    }
    let low_byte_first = setup.image_byte_order == ImageOrder::LSB_FIRST;
    Some(match (bits, [visual.red_mask, visual.green_mask, visual.blue_mask], low_byte_first) {
        (32, [0xff0000, 0xff00, 0xff], true) => PlaneFormat::Bgra8,
        (32, [0xff0000, 0xff00, 0xff], false) => PlaneFormat::Argb8,
        (32, [0xff, 0xff00, 0xff0000], true) => PlaneFormat::Rgba8,
        (24, [0xff0000, 0xff00, 0xff], true) => PlaneFormat::Bgr8,
        (24, [0xff0000, 0xff00, 0xff], false) => PlaneFormat::Rgb8,
        (16, [0xf800, 0x7e0, 0x1f], _) if low_byte_first == cfg!(target_endian = "little") => {
            PlaneFormat::Rgb565
        }
        _ => return None,
    })
}
