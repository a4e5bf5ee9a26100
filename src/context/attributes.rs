//! The server's and the client's attribute stacks (§6.1.14).

use super::Context;
use super::enable::EnabledFlags;
use super::framebuffers::{Role, SavedBuffer};
use super::geometry::SavedArrays;
use super::textures::SavedTextures;
use crate::error::{Error, ErrorCode, Result, ensure};
use crate::gl;
use crate::state::limits::{MAX_ATTRIB_STACK_DEPTH, MAX_TEXTURE_UNITS};
use crate::state::*;
use serde::{Deserialize, Serialize};

/// Declares which groups of [`State`] each bit keeps. A `*` marks a [`Tracked`] group.
macro_rules! groups {
    ($($bit:ident => $($field:ident: $type:ty $([$tracked:tt])?),+;)+) => {
        /// Boxed, so that a push of one group does not move room for all of them.
        #[derive(Serialize, Deserialize)]
        struct Groups {
            $($($field: Option<Box<$type>>,)+)+
        }

        #[allow(clippy::clone_on_copy)]
        impl Groups {
            fn push(state: &State, mask: u32) -> Self {
                Self { $($($field: (mask & gl::$bit != 0).then(|| Box::new(($($tracked)? state.$field).clone())),)+)+ }
            }

            fn pop(&self, state: &mut State) {
                $($(if let Some(saved) = self.$field.as_deref().filter(|saved| **saved != $($tracked)? state.$field) {
                    $($tracked)? state.$field = saved.clone();
                })+)+
            }
        }
    };
}

groups! {
    ACCUM_BUFFER_BIT => accum_clear: Color;
    COLOR_BUFFER_BIT => color_buffer: ColorBuffer[*];
    CURRENT_BIT => current: Current, raster_position: RasterPosition;
    DEPTH_BUFFER_BIT => depth: Depth[*];
    EVAL_BIT => eval: Eval;
    FOG_BIT => fog: Fog[*];
    HINT_BIT => hints: Hints;
    LIGHTING_BIT => lighting: Lighting[*], materials: [Material; 2][*];
    LINE_BIT => line: Line[*];
    LIST_BIT => list_base: u32;
    MULTISAMPLE_BIT => multisample: Multisample;
    PIXEL_MODE_BIT => pixel: PixelMode[*];
    POINT_BIT => point: Point[*];
    POLYGON_BIT => polygon: Polygon[*];
    POLYGON_STIPPLE_BIT => polygon_stipple: PolygonStipple[*];
    SCISSOR_BIT => scissor: Scissor[*];
    STENCIL_BUFFER_BIT => stencil: Stencil[*];
    TEXTURE_BIT => active_texture: usize, texturing: Texturing[*], texgen: TexGenUnits[*];
    TRANSFORM_BIT => matrix_mode: MatrixMode, transform: Transform[*];
    VIEWPORT_BIT => viewport: Viewport[*];
}

#[derive(Default, Serialize, Deserialize)]
pub struct AttributeStacks {
    server: Vec<ServerAttributes>,
    client: Vec<ClientAttributes>,
}

#[derive(Serialize, Deserialize)]
pub struct ServerAttributes {
    groups: Groups,
    enables: Option<EnabledFlags>,
    textures: Option<Box<SavedTextures>>,
    draw_buffer: Option<SavedBuffer>,
    read_buffer: Option<SavedBuffer>,
}

#[derive(Serialize, Deserialize)]
struct ClientAttributes {
    pixel_store: Option<ClientState>,
    arrays: Option<Box<SavedArrays>>,
}

impl AttributeStacks {
    pub(super) fn check(&self) -> Result<()> {
        ensure(
            self.server.len().max(self.client.len()) <= MAX_ATTRIB_STACK_DEPTH,
            "an attribute stack is too deep",
        )?;
        for saved in &self.server {
            let mut state = State::default();
            saved.groups.pop(&mut state);
            state.check()?;
            saved.textures.as_deref().map_or(Ok(()), SavedTextures::check)?;
            let has_unit = |&(_, unit): &(u32, usize)| unit < MAX_TEXTURE_UNITS;
            ensure(saved.enables.iter().flatten().all(has_unit), "a flag has no texture unit")?;
        }
        for saved in &self.client {
            saved.pixel_store.iter().try_for_each(ClientState::check)?;
            saved.arrays.as_deref().map_or(Ok(()), SavedArrays::check)?;
        }
        Ok(())
    }

    pub fn server_depth(&self) -> usize {
        self.server.len()
    }

    pub fn client_depth(&self) -> usize {
        self.client.len()
    }
}

impl Context {
    pub fn push_attrib(&mut self, mask: u32) -> Result<()> {
        has_room(&self.attributes.server)?;
        let attributes = self.server_attributes(mask);
        self.attributes.server.push(attributes);
        Ok(())
    }

    pub fn pop_attrib(&mut self) -> Result<()> {
        let attributes = self.attributes.server.pop().ok_or_else(underflow)?;
        self.set_server_attributes(attributes);
        Ok(())
    }

    /// The groups in `mask`, for the stack or for another context.
    pub fn server_attributes(&self, mask: u32) -> ServerAttributes {
        ServerAttributes {
            groups: Groups::push(&self.state, mask),
            enables: (mask & gl::ENABLE_BIT != 0).then(|| self.push_enables()),
            textures: (mask & gl::TEXTURE_BIT != 0).then(|| Box::new(self.push_textures())),
            draw_buffer: (mask & gl::COLOR_BUFFER_BIT != 0)
                .then(|| self.push_color_buffer(Role::Draw)),
            read_buffer: (mask & gl::PIXEL_MODE_BIT != 0)
                .then(|| self.push_color_buffer(Role::Read)),
        }
    }

    pub fn set_server_attributes(&mut self, saved: ServerAttributes) {
        saved.groups.pop(&mut self.state);
        if let Some(enables) = &saved.enables {
            self.pop_enables(enables);
        }
        if let Some(textures) = saved.textures {
            self.pop_textures(*textures);
        }
        if let Some(buffer) = saved.draw_buffer {
            self.pop_color_buffer(Role::Draw, buffer);
        }
        if let Some(buffer) = saved.read_buffer {
            self.pop_color_buffer(Role::Read, buffer);
        }
        self.state.apply_color_material();
    }

    pub fn push_client_attrib(&mut self, mask: u32) -> Result<()> {
        has_room(&self.attributes.client)?;
        let attributes = ClientAttributes {
            pixel_store: (mask & gl::CLIENT_PIXEL_STORE_BIT != 0).then(|| self.client.clone()),
            arrays: (mask & gl::CLIENT_VERTEX_ARRAY_BIT != 0)
                .then(|| Box::new(self.push_vertex_arrays())),
        };
        self.attributes.client.push(attributes);
        Ok(())
    }

    pub fn pop_client_attrib(&mut self) -> Result<()> {
        let saved = self.attributes.client.pop().ok_or_else(underflow)?;
        if let Some(pixel_store) = saved.pixel_store {
            self.client = pixel_store;
        }
        if let Some(arrays) = saved.arrays {
            self.pop_vertex_arrays(*arrays);
        }
        Ok(())
    }
}

fn has_room<T>(stack: &[T]) -> Result<()> {
    ensure(stack.len() < MAX_ATTRIB_STACK_DEPTH, "the attribute stack is full")
        .map_err(|error| error.with_code(ErrorCode::StackOverflow))
}

fn underflow() -> Error {
    Error::new(ErrorCode::StackUnderflow, "the attribute stack is empty")
}
