//! Naming, binding and deleting framebuffer objects (`GL_ARB_framebuffer_object` §4.4.1).

use super::Role;
use super::object::{Framebuffer, Status};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::memory::Pointer;
use crate::names::Names;
use crate::shared::Shared;

gl_enum! {
    pub enum FramebufferTarget {
        Both = FRAMEBUFFER,
        Draw = DRAW_FRAMEBUFFER,
        Read = READ_FRAMEBUFFER,
    }
}

impl FramebufferTarget {
    /// The framebuffer that the target names, in all commands but binding.
    pub fn role(self) -> Role {
        if self == Self::Read { Role::Read } else { Role::Draw }
    }
}

/// The object that binding `name` binds, which `create` makes the first time. The commands of
/// `GL_EXT_framebuffer_object` take `any_name`; the others only those that were generated.
pub(super) fn object_to_bind<T>(
    names: &mut Names<Shared<T>>,
    name: u32,
    any_name: bool,
    create: impl FnOnce() -> Result<T>,
) -> Result<Option<Shared<T>>> {
    if name != 0 && names.get(name).is_none() {
        ensure(any_name || names.is_used(name), "the name was not generated")?;
        names.insert(name, Shared::new(create()?))?;
    }
    Ok(names.get(name).cloned())
}

impl Context {
    pub fn gen_framebuffers(&mut self, count: u32, names: Pointer<u32>) -> Result<()> {
        self.share_group.lock().framebuffers.framebuffers.generate_into(count, names)
    }

    pub fn bind_framebuffer(
        &mut self,
        target: FramebufferTarget,
        name: u32,
        any_name: bool,
    ) -> Result<()> {
        let create = || Framebuffer::new(name, &self.host.budget);
        let framebuffer = object_to_bind(
            &mut self.share_group.lock().framebuffers.framebuffers,
            name,
            any_name,
            create,
        )?;
        if target != FramebufferTarget::Read {
            if self.framebuffers.bindings.draw != framebuffer {
                self.settle_attachments()?;
            }
            self.framebuffers.bindings.draw = framebuffer.clone();
        }
        if target != FramebufferTarget::Draw {
            self.framebuffers.bindings.read = framebuffer;
        }
        Ok(())
    }

    pub fn delete_framebuffers(&mut self, count: usize, names: Pointer<u32>) -> Result<()> {
        for name in names.read(count)? {
            let Some(framebuffer) = self.share_group.lock().framebuffers.framebuffers.remove(name)
            else {
                continue;
            };
            for target in [FramebufferTarget::Draw, FramebufferTarget::Read] {
                if self.framebuffers.bindings[target.role()].as_ref() == Some(&framebuffer) {
                    self.bind_framebuffer(target, 0, false)?;
                }
            }
        }
        Ok(())
    }

    pub fn is_framebuffer(&self, name: u32) -> bool {
        self.share_group.lock().framebuffers.framebuffers.get(name).is_some()
    }

    pub fn check_framebuffer_status(&self, target: FramebufferTarget) -> Status {
        self.framebuffer_status(target.role())
    }
}
