//! An explicit context, and the dispatcher.

use super::guest::{GuestState, GuestView};
use super::{Command, Error, Frame, FrameLayout, GuestMemory, Kind, Options, frame::Lent};
use crate::context::{self, ShareGroup};
use crate::memory::Memory;
use crate::shared::Shared;
use crate::simd::FloatEnvironment;
use crate::surface::drawable::Side;
use crate::surface::{Drawable, Plane, PlaneLayout};
use arrayvec::ArrayVec;
use std::marker::PhantomData;
use std::ops::DerefMut;

/// No command has more parameters.
pub const MAX_PARAMETERS: usize = 12;

/// An OpenGL context with its own frame. It is current nowhere: any thread that holds it may use it.
pub struct Context {
    pub(super) gl: Box<context::Context>,
    pub(super) guest: GuestState,
}

impl Context {
    /// Makes a context that draws into memory of its own.
    pub fn new(options: &Options) -> Result<Self, Error> {
        Self::drawing_into(options, None, Self::own_plane)
    }

    /// Makes a context that shares textures, buffers, renderbuffers and display lists with this one.
    /// Each object is charged to the budget of the context that made it.
    pub fn share(&self, options: &Options) -> Result<Self, Error> {
        Self::drawing_into(options, Some(self.share_group()), Self::own_plane)
    }

    pub(crate) fn share_group(&self) -> Shared<ShareGroup> {
        self.gl.share_group.clone()
    }

    pub(crate) fn drawing_into(
        options: &Options,
        share: Option<Shared<ShareGroup>>,
        plane: impl FnOnce(&Self, PlaneLayout) -> crate::error::Result<Plane>,
    ) -> Result<Self, Error> {
        let guest = options.guest.clone();
        if ![4, 8].contains(&guest.pointer_size) {
            return Err(Error::Usage(format!(
                "a guest's pointers have 4 or 8 bytes, not {}",
                guest.pointer_size
            )));
        }
        let gl = context::Context::new(options.config(), options.settings.clone(), share)
            .map_err(Error::of_context)?;
        let guest = GuestState { guest, loans: Default::default(), budget: gl.host.budget.clone() };
        let mut context = Self { gl: Box::new(gl), guest };
        context.draw_into(options.layout, plane)?;
        Ok(context)
    }

    /// Draws into a new buffer of our own from now on.
    ///
    /// The viewport stays. The other buffers keep their contents if the size is the same.
    pub fn resize(&mut self, layout: FrameLayout) -> Result<(), Error> {
        self.draw_into(layout, Self::own_plane)
    }

    /// As [`resize`](Self::resize), but draws into `buffer`: a `Vec`, a mapped file, a window's pixels.
    /// Its contents become the front buffer's.
    ///
    /// ```
    /// use relicgl::{Context, FrameLayout, Options, gl};
    ///
    /// let mut context = Context::new(&Options::new(2, 2))?;
    /// let padded = FrameLayout { stride: 12, top_down: true, ..FrameLayout::new(2, 2) };
    /// context.set_buffer(padded, vec![7; 20])?;
    /// context.invoke("glClear", [gl::COLOR_BUFFER_BIT.into()])?;
    /// assert_eq!(context.frame().bytes()[6..14], [0, 0, 7, 7, 7, 7, 0, 0]);
    /// # Ok::<(), relicgl::Error>(())
    /// ```
    pub fn set_buffer(
        &mut self,
        layout: FrameLayout,
        buffer: impl DerefMut<Target = [u8]> + Send + Sync + 'static,
    ) -> Result<(), Error> {
        self.draw_into(layout, |_, layout| Plane::foreign(layout, Box::new(Lent(buffer))))
    }

    pub(crate) fn own_plane(&self, layout: PlaneLayout) -> crate::error::Result<Plane> {
        Plane::new(layout, &self.gl.host.budget)
    }

    pub(crate) fn draw_into(
        &mut self,
        layout: FrameLayout,
        plane: impl FnOnce(&Self, PlaneLayout) -> crate::error::Result<Plane>,
    ) -> Result<(), Error> {
        let front =
            plane(self, layout.of_plane(self.gl.config.color)?).map_err(Error::of_context)?;
        let (config, budget) = (self.gl.config, self.guest.budget.clone());
        let attach = |gl: &mut context::Context| {
            gl.finish();
            let drawable = match gl.binding.draw.clone() {
                Some(drawable) => {
                    drawable.clone().lock().replace_front(front, &budget).map(|()| drawable)?
                }
                None => Shared::new(Drawable::around(front, config, &budget)?),
            };
            gl.bind_drawables(Some(drawable.clone()), Some(drawable));
            Ok(())
        };
        FloatEnvironment::around(|| attach(&mut self.gl)).map_err(Error::of_context)
    }

    /// Completes all drawing, and gives a view of the front buffer.
    pub fn frame(&mut self) -> Frame<'_> {
        FloatEnvironment::around(|| self.gl.finish());
        let front = front_buffer(&self.gl).expect("an embedded context always has a drawable");
        Frame { plane: front.lock_owned(), context: PhantomData }
    }

    /// Completes all drawing and, if there is a back buffer, copies it to the front.
    pub fn swap_buffers(&mut self) {
        FloatEnvironment::around(|| self.gl.swap_buffers());
    }

    /// How many bytes of the memory budget are in use.
    pub fn memory_used(&self) -> usize {
        self.guest.budget.used()
    }

    /// Runs a guest's call, and gives its result as a word.
    ///
    /// Each argument is one word: an integer as it is, a float as its bits, a pointer as a guest address.
    /// Bits beyond a parameter's width are ignored. GL errors are recorded for the guest to find with
    /// `glGetError`; an address outside `memory` is returned as [`Error::Fault`] as well.
    ///
    /// ```
    /// use relicgl::{Command, Context, Error, Guest, Options, gl};
    ///
    /// let mut options = Options::new(320, 200);
    /// options.guest = Guest { pointer_size: 4, big_endian: true, loan_area: 0x8000..0x10000 };
    /// let mut context = Context::new(&options)?;
    /// let mut ram = vec![0u8; 0x10000];
    ///
    /// let get = Command::named("glGetIntegerv").unwrap();
    /// context.call(get, &[gl::VIEWPORT.into(), 0x100], &mut ram[..])?;
    /// assert_eq!(ram[0x108..0x110], [0, 0, 1, 64, 0, 0, 0, 200]);
    ///
    /// let outside = context.call(get, &[gl::VIEWPORT.into(), 0xfff8], &mut ram[..]);
    /// assert_eq!(outside, Err(Error::Fault { address: 0xfff8, len: 16 }));
    /// # Ok::<(), Error>(())
    /// ```
    #[inline(always)]
    pub fn call<'m>(
        &mut self,
        command: Command,
        words: &[u64],
        memory: impl Into<GuestMemory<'m>>,
    ) -> Result<u64, Error> {
        if words.len() != command.parameters().len() {
            return Err(wrong_count(command, words.len()));
        }
        // Rebuilt so that the memory's lifetime may shrink to the call's.
        let memory = match memory.into() {
            GuestMemory::Flat { address, bytes } => GuestMemory::Flat { address, bytes },
            GuestMemory::Paged(pages) => GuestMemory::Paged(pages),
        };
        let view = GuestView::new(&self.guest, memory);
        let result = if command.0.takes_addresses && self.guest.guest.pointer_size == 4 {
            self.gl.dispatch(command.0, &view, &widened(command, words))
        } else {
            self.gl.dispatch(command.0, &view, words)
        };
        view.fault.get().map_or(Ok(result), |(address, len)| Err(Error::Fault { address, len }))
    }

    /// Runs a command on some other memory than the guest's.
    #[inline(always)]
    pub(crate) fn call_on(&mut self, command: Command, words: &[u64], memory: &dyn Memory) -> u64 {
        self.gl.dispatch(command.0, memory, words)
    }

    pub(crate) fn recover_from_panic(&mut self) {
        self.gl.recover_from_panic();
    }
}

pub(super) fn front_buffer(gl: &context::Context) -> Option<Shared<Plane>> {
    gl.binding.draw.as_ref()?.lock().side(Side::Front).cloned()
}

/// A 32-bit guest's arguments, with its pointers and sizes extended to 64 bits.
fn widened(command: Command, words: &[u64]) -> ArrayVec<u64, MAX_PARAMETERS> {
    let widen = |(&(_, kind), &word): (&(&str, Kind), &u64)| match kind {
        Kind::Pointer => word as u32 as u64,
        Kind::Size => word as i32 as u64,
        _ => word,
    };
    command.parameters().iter().zip(words).map(widen).collect()
}

#[cold]
pub(super) fn wrong_count(command: Command, given: usize) -> Error {
    Error::Usage(format!(
        "{} takes {} arguments, not {given}",
        command.name(),
        command.parameters().len()
    ))
}
