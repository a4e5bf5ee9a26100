//! Arrays, indices and buffer objects of a guest whose byte order is not ours.

use relicgl::context::Context;
use relicgl::context::command::Command;
use relicgl::context::commands::NAMES;
use relicgl::error::{Error, Result};
use relicgl::gl::*;
use relicgl::memory::{Bytes, Memory, Pointer};
use relicgl::settings::Settings;
use relicgl::surface::drawable::Config;
use relicgl::surface::{Drawable, Plane, PlaneFormat, PlaneLayout};
use std::cell::RefCell;

const POSITIONS: u32 = 16;
const INDICES: u32 = 64;
const FEEDBACK_ARRAY: u32 = 128;
const END: u32 = 256;

struct SwappedMemory(RefCell<Vec<u8>>);

impl SwappedMemory {
    fn range(address: u64, len: usize) -> Result<std::ops::Range<usize>> {
        let inside = address.saturating_add(len as u64) <= END.into();
        inside
            .then(|| address as usize..address as usize + len)
            .ok_or_else(|| Error::bad_access(address, len as u64, "are not the guest's"))
    }
}

impl Memory for SwappedMemory {
    fn read(&self, address: u64, len: usize) -> Result<Bytes<'_>> {
        let range = Self::range(address, len)?;
        Ok(Bytes::Guarded(std::cell::Ref::map(self.0.borrow(), |bytes| &bytes[range])))
    }

    fn write(&self, address: u64, len: usize, edit: &mut dyn FnMut(&mut [u8])) -> Result<()> {
        edit(&mut self.0.borrow_mut()[Self::range(address, len)?]);
        Ok(())
    }

    fn swapped(&self) -> bool {
        true
    }
}

struct Guest {
    context: Context,
    memory: SwappedMemory,
}

impl Guest {
    /// Has two points of doubles, and the indices 1 and 0, and is in feedback mode.
    fn new() -> Self {
        let color = PlaneFormat::Rgba8;
        let config = Config {
            color,
            alpha: true,
            double_buffered: false,
            depth: false,
            stencil: false,
            accum: false,
        };
        let mut context = Context::new(config, Settings::default(), None).unwrap();
        let plane = Plane::new(PlaneLayout::tight(color, 8, 8), &context.host.budget).unwrap();
        let drawable = relicgl::shared::Shared::new(
            Drawable::around(plane, config, &context.host.budget).unwrap(),
        );
        context.bind_drawables(Some(drawable.clone()), Some(drawable));

        let mut guest = Self { context, memory: SwappedMemory(vec![0; END as usize].into()) };
        Pointer::new(&guest.memory, POSITIONS.into()).write(&[-0.5f64, 0.0, 0.25, 0.75]).unwrap();
        Pointer::new(&guest.memory, INDICES.into()).write(&[1u16, 0]).unwrap();
        guest.call("glEnableClientState", &[VERTEX_ARRAY]);
        guest.call("glFeedbackBuffer", &[16, _2D, FEEDBACK_ARRAY]);
        guest.call("glRenderMode", &[FEEDBACK]);
        guest
    }

    fn call(&mut self, name: &str, arguments: &[u32]) -> u32 {
        let words: Vec<u64> = arguments.iter().map(|&argument| argument.into()).collect();
        (NAMES[Command::position(name).unwrap()].1.call)(&mut self.context, &self.memory, &words)
            as u32
    }

    fn points(&mut self) -> Vec<[f32; 2]> {
        let count = self.call("glRenderMode", &[RENDER]) as usize;
        let values: Vec<f32> =
            Pointer::new(&self.memory, FEEDBACK_ARRAY.into()).read(count).unwrap();
        values.chunks(3).map(|point| [point[1], point[2]]).collect()
    }
}

#[test]
fn client_arrays_and_indices_are_swapped() {
    let mut guest = Guest::new();
    guest.call("glVertexPointer", &[2, DOUBLE, 0, POSITIONS]);
    guest.call("glDrawElements", &[POINTS, 2, UNSIGNED_SHORT, INDICES]);
    assert_eq!(guest.points(), [[5.0, 7.0], [2.0, 4.0]]);
}

#[test]
fn the_contents_of_buffer_objects_are_swapped() {
    let mut guest = Guest::new();
    guest.call("glBindBuffer", &[ARRAY_BUFFER, 1]);
    guest.call("glBindBuffer", &[ELEMENT_ARRAY_BUFFER, 1]);
    guest.call("glBufferData", &[ARRAY_BUFFER, 64, POSITIONS, STATIC_DRAW]);
    guest.call("glVertexPointer", &[2, DOUBLE, 0, 0]);
    guest.call("glDrawElements", &[POINTS, 2, UNSIGNED_SHORT, INDICES - POSITIONS]);
    assert_eq!(guest.points(), [[5.0, 7.0], [2.0, 4.0]]);
}

#[test]
fn an_array_that_leaves_guest_memory_is_an_error_and_draws_nothing() {
    let mut guest = Guest::new();
    guest.call("glVertexPointer", &[2, FLOAT, 0, END - 15]);
    guest.call("glDrawArrays", &[POINTS, 0, 2]);
    assert_eq!(guest.call("glGetError", &[]), INVALID_OPERATION);
    assert!(guest.points().is_empty());
}
