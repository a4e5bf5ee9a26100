//! A context and its drawables.

use super::Context;
use crate::shared::Shared;
use crate::surface::Drawable;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Binding {
    pub draw: Option<Shared<Drawable>>,
    pub read: Option<Shared<Drawable>>,
    has_been_bound: bool,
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
    }

    pub fn finish(&mut self) {
        self.flush_vertices();
        self.finish_rendering();
    }

    /// Programs call `glViewport` when their window has changed size.
    pub(super) fn viewport_was_set(&mut self) {}
}
