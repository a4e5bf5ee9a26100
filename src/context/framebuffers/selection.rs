//! Selecting the colour buffers for drawing (§4.2.1) and for reading (§4.3.2).

use super::Role;
use super::object::MAX_COLOR_ATTACHMENTS;
use crate::context::Context;
use crate::error::{Error, Result, ensure};
use crate::gl;
use crate::surface::drawable::Side;
use crate::value::Enumerant;
use serde::{Deserialize, Serialize};

gl_enum! {
    /// Table 4.3.
    pub enum WindowBuffer {
        FrontLeft = FRONT_LEFT,
        FrontRight = FRONT_RIGHT,
        BackLeft = BACK_LEFT,
        BackRight = BACK_RIGHT,
        Front = FRONT,
        Back = BACK,
        Left = LEFT,
        Right = RIGHT,
        FrontAndBack = FRONT_AND_BACK,
        Aux0 = AUX0,
        Aux1 = AUX1,
        Aux2 = AUX2,
        Aux3 = AUX3,
    }
}

impl WindowBuffer {
    /// No drawable has right or auxiliary buffers. Reading takes the first side.
    pub fn sides(self) -> &'static [Side] {
        match self {
            Self::FrontLeft | Self::Front => &[Side::Front],
            Self::BackLeft | Self::Back => &[Side::Back],
            Self::Left | Self::FrontAndBack => &[Side::Front, Side::Back],
            Self::FrontRight
            | Self::BackRight
            | Self::Right
            | Self::Aux0
            | Self::Aux1
            | Self::Aux2
            | Self::Aux3 => &[],
        }
    }
}

/// A draw buffer or read buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ColorBuffer {
    None,
    Window(WindowBuffer),
    /// May be beyond the attachment points that there are.
    Attachment(u8),
}

impl ColorBuffer {
    pub fn from_gl(name: u32) -> Option<Self> {
        match name {
            gl::NONE => Some(Self::None),
            gl::COLOR_ATTACHMENT0..=gl::COLOR_ATTACHMENT15 => {
                Some(Self::Attachment((name - gl::COLOR_ATTACHMENT0) as u8))
            }
            _ => WindowBuffer::from_gl(name).map(Self::Window),
        }
    }

    pub fn to_gl(self) -> u32 {
        match self {
            Self::None => gl::NONE,
            Self::Window(buffer) => buffer.to_gl(),
            Self::Attachment(number) => gl::COLOR_ATTACHMENT0 + u32::from(number),
        }
    }
}

/// A draw or read buffer on the attribute stack.
#[derive(Serialize, Deserialize)]
pub struct SavedBuffer(ColorBuffer);

impl Context {
    pub fn draw_buffer(&mut self, name: u32) -> Result<()> {
        self.select_color_buffer(Role::Draw, parse(name)?)
    }

    pub fn read_buffer(&mut self, name: u32) -> Result<()> {
        self.select_color_buffer(Role::Read, parse(name)?)
    }

    pub(super) fn selected_buffer(&self, role: Role) -> ColorBuffer {
        match &self.framebuffers.bindings[role] {
            Some(framebuffer) => framebuffer.lock().buffers[role],
            None => self.framebuffers.window_buffers[role],
        }
    }

    fn select_color_buffer(&mut self, role: Role, buffer: ColorBuffer) -> Result<()> {
        let framebuffer = self.framebuffers.bindings[role].clone();
        let exists = match (buffer, &framebuffer) {
            (ColorBuffer::None, _) => true,
            (ColorBuffer::Window(buffer), None) => {
                buffer.sides().iter().any(|&side| self.has_side(role, side))
            }
            (ColorBuffer::Attachment(number), Some(_)) => {
                usize::from(number) < MAX_COLOR_ATTACHMENTS
            }
            _ => false,
        };
        ensure(exists, "the framebuffer has no such colour buffer")?;
        if self.selected_buffer(role) != buffer {
            // The read buffer counts towards an object's completeness, and so towards drawing.
            self.settle_attachments()?;
            match framebuffer {
                Some(framebuffer) => framebuffer.lock().buffers[role] = buffer,
                None => self.framebuffers.window_buffers[role] = buffer,
            }
        }
        Ok(())
    }

    pub(super) fn has_side(&self, role: Role, side: Side) -> bool {
        let unbound = side == Side::Front || self.config.double_buffered;
        self.drawable(role).map_or(unbound, |drawable| drawable.lock().side(side).is_some())
    }

    pub(in crate::context) fn push_color_buffer(&self, role: Role) -> SavedBuffer {
        SavedBuffer(self.selected_buffer(role))
    }

    /// A buffer that was pushed with another kind of framebuffer bound is not restored.
    pub(in crate::context) fn pop_color_buffer(
        &mut self,
        role: Role,
        SavedBuffer(buffer): SavedBuffer,
    ) {
        _ = self.select_color_buffer(role, buffer);
    }
}

fn parse(name: u32) -> Result<ColorBuffer> {
    ColorBuffer::from_gl(name)
        .ok_or_else(|| Error::invalid_enum("mode", name, "is not a colour buffer"))
}
