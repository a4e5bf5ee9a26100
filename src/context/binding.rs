//! A context and its drawables: binding, flushing (§5.5) and swapping.

use super::Context;
use crate::error::Result;
use crate::shared::Shared;
use crate::surface::Drawable;
use arrayvec::ArrayVec;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Binding {
    pub draw: Option<Shared<Drawable>>,
    pub read: Option<Shared<Drawable>>,
    has_been_bound: bool,
    /// Rises whenever the drawables may have other planes than before.
    #[serde(skip)]
    revision: u64,
    /// Far corners of viewports that proved not to mean a resized window.
    #[serde(skip)]
    harmless_viewports: ArrayVec<[i64; 2], 16>,
}

impl Binding {
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub(super) fn check(&self) -> Result<()> {
        self.draw.iter().chain(&self.read).try_for_each(|drawable| drawable.lock().check())
    }

    /// Does something to the draw drawable that may resize it.
    fn update<R>(&mut self, change: impl FnOnce(&mut Drawable) -> R) -> Option<R> {
        let mut drawable = self.draw.as_ref()?.lock();
        let size = drawable.size();
        let result = change(&mut drawable);
        if drawable.size() != size {
            self.harmless_viewports.clear();
        }
        // Even at the same size: a context on another thread may have resized it.
        self.revision += u64::from(drawable.native.is_some());
        Some(result)
    }
}

impl Context {
    /// Completes what was drawn, and takes new drawables. The first sets the viewport and the scissor box.
    pub fn bind_drawables(
        &mut self,
        draw: Option<Shared<Drawable>>,
        read: Option<Shared<Drawable>>,
    ) {
        self.finish();
        if let Some(drawable) = draw.as_ref().filter(|_| !self.binding.has_been_bound) {
            let Drawable { width, height, .. } = *drawable.lock();
            (self.state.viewport.width, self.state.viewport.height) = (width, height);
            (self.state.scissor.width, self.state.scissor.height) = (width, height);
            self.binding.has_been_bound = true;
        }
        (self.binding.draw, self.binding.read) = (draw, read);
        self.binding.revision += 1;
        self.binding.harmless_viewports.clear();
    }

    /// Completes what was drawn, and makes the front buffer visible.
    pub fn finish(&mut self) {
        self.complete_drawing();
        self.binding.update(Drawable::flush);
    }

    /// `glFlush` and `glFinish`, which also end the frame where there is no back buffer to swap.
    pub fn flush(&mut self) {
        self.finish();
        if let Some(drawable) = self.binding.draw.as_ref().map(Shared::lock)
            && !drawable.config.double_buffered
        {
            drawable.end_frame();
        }
    }

    /// Shows the frame. False if the window no longer exists.
    pub fn swap_buffers(&mut self) -> bool {
        self.binding.update(|drawable| drawable.native.as_mut().map(|native| native.ask_size()));
        self.complete_drawing();
        self.binding.update(Drawable::swap).unwrap_or(true)
    }

    /// Takes on the window's present size. False if the window no longer exists.
    pub fn follow_window(&mut self) -> bool {
        self.complete_drawing();
        self.binding.update(Drawable::follow_window).unwrap_or(true)
    }

    fn complete_drawing(&mut self) {
        self.flush_vertices();
        self.finish_rendering();
    }

    /// Programs call `glViewport` when their window has changed size. Most calls mean no such thing,
    /// so the window system is asked only about a corner that is news.
    pub(super) fn viewport_was_set(&mut self) {
        let Some(drawable) = self.binding.draw.as_ref().map(Shared::lock) else { return };
        let viewport = &self.state.viewport;
        let corner = [
            i64::from(viewport.x) + i64::from(viewport.width),
            i64::from(viewport.y) + i64::from(viewport.height),
        ];
        let harmless = &mut self.binding.harmless_viewports;
        if drawable.native.is_none()
            || corner == drawable.size().map(i64::from)
            || harmless.contains(&corner)
        {
            return;
        }
        // A program with more viewports than that is still heard when one reaches outside.
        let outside = corner[0] > drawable.width.into() || corner[1] > drawable.height.into();
        if harmless.try_push(corner).is_err() && !outside {
            return;
        }
        drop(drawable);
        if self.binding.update(Drawable::is_out_of_date) == Some(true) {
            self.follow_window();
        }
    }
}
