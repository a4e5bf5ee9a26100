//! Where drawing goes and reading comes from: a drawable, or a framebuffer object.

mod attachments;
mod bindings;
mod blit;
mod object;
mod queries;
mod renderbuffers;
mod selection;
mod targets;

pub(super) use queries::query;
pub use selection::SavedBuffer;

use crate::error::Result;
use crate::names::Names;
use crate::shared::Shared;
use crate::state::Tracked;
use crate::storage::Budget;
use crate::surface::drawable::Config;
use object::Framebuffer;
use renderbuffers::Renderbuffer;
use selection::{ColorBuffer, WindowBuffer};
use serde::{Deserialize, Serialize};
use std::ops::{Index, IndexMut};

/// The two uses of a framebuffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Draw,
    Read,
}

/// Something that drawing and reading each have one of.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
struct ByRole<T> {
    draw: T,
    read: T,
}

impl<T> Index<Role> for ByRole<T> {
    type Output = T;

    fn index(&self, role: Role) -> &T {
        if role == Role::Draw { &self.draw } else { &self.read }
    }
}

impl<T> IndexMut<Role> for ByRole<T> {
    fn index_mut(&mut self, role: Role) -> &mut T {
        if role == Role::Draw { &mut self.draw } else { &mut self.read }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Framebuffers {
    /// `None` is the drawable. Its revision moves whenever the draw targets may change.
    bindings: Tracked<ByRole<Option<Shared<Framebuffer>>>>,
    /// The draw and read buffers of the drawables.
    window_buffers: ByRole<ColorBuffer>,
    renderbuffer: Option<Shared<Renderbuffer>>,
}

/// A share group's framebuffers and renderbuffers.
#[derive(Serialize, Deserialize)]
pub struct FramebufferObjects {
    pub(super) framebuffers: Names<Shared<Framebuffer>>,
    pub(super) renderbuffers: Names<Shared<Renderbuffer>>,
}

impl Framebuffers {
    pub fn new(config: Config) -> Self {
        let buffer = ColorBuffer::Window(if config.double_buffered {
            WindowBuffer::Back
        } else {
            WindowBuffer::Front
        });
        Self {
            bindings: Tracked::default(),
            window_buffers: ByRole { draw: buffer, read: buffer },
            renderbuffer: None,
        }
    }

    pub(super) fn check(&self) -> Result<()> {
        let bound = [&self.bindings.draw, &self.bindings.read];
        bound.into_iter().flatten().try_for_each(|framebuffer| framebuffer.lock().check())?;
        self.renderbuffer.iter().try_for_each(|renderbuffer| renderbuffer.lock().check())
    }
}

impl FramebufferObjects {
    pub fn new(budget: &Budget) -> Self {
        Self { framebuffers: Names::new(budget), renderbuffers: Names::new(budget) }
    }

    pub(super) fn check(&self) -> Result<()> {
        self.framebuffers.objects().try_for_each(|framebuffer| framebuffer.lock().check())?;
        self.renderbuffers.objects().try_for_each(|renderbuffer| renderbuffer.lock().check())
    }
}
