//! Display lists that draw the glyphs of an X font (§3.3.11).

use super::current::Current;
use super::error::*;
use crate::ffi::current::with_current;
use crate::ffi::x11::{self, XID, font};
use crate::gl;

/// X fonts have 16-bit codes, so no list after this many could hold a glyph.
const MOST_GLYPHS: i32 = 1 << 16;

// The lists are made as a program would make them, so that they show in a trace.
unsafe extern "C" {
    safe fn glPushClientAttrib(mask: u32);
    safe fn glPopClientAttrib();
    safe fn glPixelStorei(name: u32, value: i32);
    safe fn glBindBuffer(target: u32, buffer: u32);
    safe fn glNewList(list: u32, mode: u32);
    safe fn glEndList();
    safe fn glFlush();
    fn glBitmap(width: i32, height: i32, x: f32, y: f32, move_x: f32, move_y: f32, bits: *const u8);
}

fn define_lists(glyphs: &[Option<font::Glyph>], base: u32) {
    glPushClientAttrib(gl::CLIENT_PIXEL_STORE_BIT);
    glBindBuffer(gl::PIXEL_UNPACK_BUFFER, 0);
    glPixelStorei(gl::UNPACK_ALIGNMENT, 1);
    for name in
        [gl::UNPACK_LSB_FIRST, gl::UNPACK_ROW_LENGTH, gl::UNPACK_SKIP_ROWS, gl::UNPACK_SKIP_PIXELS]
    {
        glPixelStorei(name, 0);
    }
    for (list, glyph) in (base..=u32::MAX).zip(glyphs).filter(|(list, _)| *list != 0) {
        glNewList(list, gl::COMPILE);
        if let Some(glyph) = glyph {
            let ([width, height], [x, y]) =
                (glyph.size.map(i32::from), glyph.origin.map(f32::from));
            // SAFETY: the bits are a bitmap of that size under the storage modes above.
            unsafe {
                glBitmap(width, height, x, y, glyph.advance.into(), 0.0, glyph.bits.as_ptr())
            };
        }
        glEndList();
    }
    glPopClientAttrib();
    glFlush();
}

#[unsafe(no_mangle)]
pub extern "C" fn glXUseXFont(font: XID, first: i32, count: i32, list_base: i32) {
    Current::run(Request::UseXFont, |current| {
        require(
            with_current(|context| context.lists.open().is_none()) == Some(true),
            GLX_BAD_CONTEXT_STATE,
        )?;
        let codes = (0..count.min(MOST_GLYPHS)).map(|number| i64::from(first) + i64::from(number));
        let glyphs = font::glyphs(&current.display.connection, x11::resource(font), codes)
            .ok_or(BAD_FONT)?;
        define_lists(&glyphs, list_base as u32);
        Ok(())
    });
}
