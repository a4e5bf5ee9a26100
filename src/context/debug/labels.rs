//! The labels that programs give their objects.

use super::message::read_text;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::memory::Pointer;
use crate::names::Labels;

/// With the terminator.
pub const MAX_LABEL_LENGTH: usize = 256;

gl_enum! {
    pub enum ObjectKind {
        Buffer = BUFFER,
        DisplayList = DISPLAY_LIST,
        Framebuffer = FRAMEBUFFER,
        Query = QUERY,
        Renderbuffer = RENDERBUFFER,
        Texture = TEXTURE,
    }
}

impl Context {
    pub fn object_label(
        &mut self,
        kind: ObjectKind,
        name: u32,
        length: i32,
        text: Pointer,
    ) -> Result<()> {
        let label =
            if text.is_null() { Vec::new() } else { read_text(text, length, MAX_LABEL_LENGTH)? };
        self.with_labels(kind, name, |labels| labels.set_label(name, label))?
    }

    pub fn get_object_label(
        &mut self,
        kind: ObjectKind,
        name: u32,
        capacity: usize,
        length: Pointer<i32>,
        text: Pointer,
    ) -> Result<()> {
        let mut label = self.with_labels(kind, name, |labels| labels.label(name).to_vec())?;
        length.check_writable(usize::from(!length.is_null()))?;
        if !text.is_null() {
            label.truncate(capacity.saturating_sub(1));
            text.write(&[&label[..], &[0]].concat()[..capacity.min(label.len() + 1)])?;
        }
        if length.is_null() { Ok(()) } else { length.write(&[label.len() as i32]) }
    }

    /// Hands `body` the labels of a kind of object, if `name` is one.
    fn with_labels<R>(
        &mut self,
        kind: ObjectKind,
        name: u32,
        body: impl FnOnce(&mut dyn Labels) -> R,
    ) -> Result<R> {
        let group = &mut *self.share_group.lock();
        let labels: &mut dyn Labels = match kind {
            ObjectKind::Buffer => &mut group.buffers,
            ObjectKind::DisplayList => &mut group.lists,
            ObjectKind::Framebuffer => &mut group.framebuffers.framebuffers,
            ObjectKind::Query => &mut self.renderer.occlusion.counts,
            ObjectKind::Renderbuffer => &mut group.framebuffers.renderbuffers,
            ObjectKind::Texture => &mut group.textures.names,
        };
        // Generating the name of a display list makes the list; other objects begin when they are first bound.
        let exists =
            labels.has_object(name) || kind == ObjectKind::DisplayList && labels.has_name(name);
        exists
            .then(|| body(labels))
            .ok_or_else(|| Error::invalid_value("name", name, "names no such object"))
    }
}
