//! The glyphs of a core X font, as bitmaps.

use super::Connection;
use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::{
    Charinfo, ConnectionExt, CreateGCAux, GcontextWrapper, GetImageReply, ImageFormat, ImageOrder,
    PixmapWrapper, QueryFontReply, Rectangle, Setup,
};
use x11rb::xcb_ffi::XCBConnection;

pub struct Glyph {
    pub size: [u16; 2],
    pub origin: [i16; 2],
    pub advance: i16,
    /// Bottom row first, each padded to a byte, with the leftmost pixel in the high bit.
    pub bits: Vec<u8>,
}

/// The glyph of each code, where the font has one. `None` if there is no such font.
pub fn glyphs(
    connection: &Connection,
    font: u32,
    codes: impl Iterator<Item = i64>,
) -> Option<Vec<Option<Glyph>>> {
    connection.with(|xcb| {
        let info = xcb.query_font(font).ok()?.reply().ok()?;
        let width =
            info.max_bounds.right_side_bearing.abs_diff(info.min_bounds.left_side_bearing).max(1);
        let height = info.max_bounds.ascent.saturating_add(info.max_bounds.descent).max(1) as u16;
        let canvas =
            PixmapWrapper::create_pixmap(xcb, 1, xcb.setup().roots.first()?.root, width, height)
                .ok()?;
        let pen = |ink| {
            GcontextWrapper::create_gc(
                xcb,
                canvas.pixmap(),
                &CreateGCAux::new().foreground(ink).font(font),
            )
            .ok()
        };
        let (eraser, pen) = (pen(0)?, pen(1)?);

        // Every request is sent before any reply is awaited.
        let draw = |code: i64| {
            let [row, column] = u16::try_from(code).ok()?.to_be_bytes();
            let metrics = metrics(&info, row, column)?;
            let whole = Rectangle { x: 0, y: 0, width, height };
            xcb.poly_fill_rectangle(canvas.pixmap(), eraser.gcontext(), &[whole])
                .ok()?
                .ignore_error();
            let (x, y) = (metrics.left_side_bearing.saturating_neg(), metrics.ascent);
            xcb.poly_text16(canvas.pixmap(), pen.gcontext(), x, y, &[1, 0, row, column])
                .ok()?
                .ignore_error();
            Some((
                metrics,
                xcb.get_image(ImageFormat::XY_PIXMAP, canvas.pixmap(), 0, 0, width, height, 1)
                    .ok()?,
            ))
        };
        let drawn: Vec<_> = codes.map(draw).collect();
        let collect =
            |(metrics, image): (Charinfo, x11rb::cookie::Cookie<XCBConnection, GetImageReply>)| {
                let image = image.reply().ok()?.data;
                Some(glyph(xcb.setup(), metrics, &image, image.len() / usize::from(height)))
            };
        Some(drawn.into_iter().map(|drawn| drawn.and_then(collect)).collect())
    })
}

fn metrics(font: &QueryFontReply, row: u8, column: u8) -> Option<Charinfo> {
    let (rows, columns) =
        (font.min_byte1..=font.max_byte1, font.min_char_or_byte2..=font.max_char_or_byte2);
    // A font with a single row is indexed by the whole code.
    let (row, column) = if font.max_byte1 == 0 {
        (0, u16::from_be_bytes([row, column]))
    } else {
        (row, column.into())
    };
    if !rows.contains(&row) || !columns.contains(&column) {
        return None;
    }
    let at =
        usize::from(row - rows.start()) * columns.len() + usize::from(column - columns.start());
    let metrics =
        if font.char_infos.is_empty() { font.max_bounds } else { *font.char_infos.get(at)? };
    let Charinfo {
        left_side_bearing, right_side_bearing, character_width, ascent, descent, ..
    } = metrics;
    // The protocol marks a missing glyph by metrics that are all zero.
    ([left_side_bearing, right_side_bearing, character_width, ascent, descent] != [0; 5])
        .then_some(metrics)
}

/// Takes a glyph from the top left of a bitmap in the server's format.
fn glyph(setup: &Setup, metrics: Charinfo, image: &[u8], stride: usize) -> Glyph {
    let width =
        metrics.right_side_bearing.saturating_sub(metrics.left_side_bearing).max(0) as usize;
    let height = metrics.ascent.saturating_add(metrics.descent).max(0) as usize;
    let swapped = setup.bitmap_format_bit_order != setup.image_byte_order;
    let swap = if swapped {
        usize::from(setup.bitmap_format_scanline_unit / 8).saturating_sub(1)
    } else {
        0
    };
    let byte = |y: usize, x: usize| {
        let byte = image.get(y * stride + (x ^ swap)).copied().unwrap_or(0);
        if setup.bitmap_format_bit_order == ImageOrder::LSB_FIRST {
            byte.reverse_bits()
        } else {
            byte
        }
    };
    Glyph {
        size: [width as u16, height as u16],
        origin: [metrics.left_side_bearing.saturating_neg(), metrics.descent],
        advance: metrics.character_width,
        bits: (0..height)
            .rev()
            .flat_map(|y| (0..width.div_ceil(8)).map(move |x| byte(y, x)))
            .collect(),
    }
}
