//! The buffers that the window system gives a context (§4).

use super::{Plane, PlaneFormat, PlaneLayout};
use crate::error::{Error, Result, ensure};
use crate::shared::Shared;
use crate::storage::Budget;
use serde::{Deserialize, Serialize};
use std::fmt;

pub const MAX_SURFACE_SIZE: u32 = 16384;

/// Which buffers a drawable has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Config {
    pub color: PlaneFormat,
    pub alpha: bool,
    pub double_buffered: bool,
    pub depth: bool,
    pub stencil: bool,
    pub accum: bool,
}

impl Config {
    pub fn is_color_index(&self) -> bool {
        self.color == PlaneFormat::Index8
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

/// The window or pixmap that shows a drawable's front buffer.
pub trait Native: fmt::Debug + Send {
    /// Asks for the size early, so that the answer travels while the frame is being finished.
    fn ask_size(&mut self);

    /// Waits until all that was shown has arrived. `None` if the window no longer exists.
    fn size(&mut self) -> Option<[u32; 2]>;

    /// A new front buffer and perhaps a back buffer, which the methods below then act on.
    fn allocate(&mut self, config: Config, size: [u32; 2]) -> Result<(Plane, Option<Plane>)>;

    /// Gives the front buffer the contents of the back buffer, which keeps them.
    fn swap(&mut self, front: &mut Plane, back: &mut Plane);

    /// Takes the front buffer as already shown.
    fn forget_changes(&mut self);

    /// Shows the front buffer if it has changed, and says whether it had.
    fn show(&mut self, front: &Plane) -> bool;

    /// Brings what the window system has drawn into the front buffer.
    fn fetch(&mut self, front: &mut Plane);
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Drawable {
    pub config: Config,
    pub width: u32,
    pub height: u32,
    front: Shared<Plane>,
    back: Option<Shared<Plane>>,
    pub depth: Option<Shared<Plane>>,
    pub stencil: Option<Shared<Plane>>,
    pub accum: Option<Shared<Plane>>,
    /// Whether a single colour buffer answers to both names.
    #[serde(skip)]
    pub front_stands_in_for_back: bool,
    #[serde(skip)]
    pub native: Option<Box<dyn Native>>,
    /// Is given each completed frame.
    #[serde(skip)]
    pub watcher: Option<fn(&Plane)>,
}

impl Drawable {
    /// A drawable whose front buffer is `front`.
    pub fn around(front: Plane, config: Config, budget: &Budget) -> Result<Self> {
        let back = own_plane(config.double_buffered, config.color, &front, budget)?;
        Self::with_colors(front, back, config, budget)
    }

    /// A drawable all in our own memory.
    pub fn off_screen(config: Config, [width, height]: [u32; 2], budget: &Budget) -> Result<Self> {
        if width.max(height) > MAX_SURFACE_SIZE {
            return Err(Error::out_of_memory("the surface is too large"));
        }
        let layout = PlaneLayout::tight(config.color, width as usize, height as usize);
        Self::around(Plane::new(layout, budget)?, config, budget)
    }

    /// A drawable of that size for a window or pixmap.
    pub fn shown_by(mut native: Box<dyn Native>, config: Config, size: [u32; 2]) -> Result<Self> {
        let drawable = Self::allocated_by(&mut *native, config, size)?;
        Ok(Self { native: Some(native), ..drawable })
    }

    fn allocated_by(native: &mut dyn Native, config: Config, size: [u32; 2]) -> Result<Self> {
        let (front, back) = native.allocate(config, size.map(|side| side.min(MAX_SURFACE_SIZE)))?;
        Self::with_colors(front, back, config, &Budget::unlimited())
    }

    fn with_colors(
        front: Plane,
        back: Option<Plane>,
        config: Config,
        budget: &Budget,
    ) -> Result<Self> {
        let ancillary = |wanted, format| own_plane(wanted, format, &front, budget);
        Ok(Self {
            config,
            width: front.layout().width as u32,
            height: front.layout().height as u32,
            depth: ancillary(config.depth, PlaneFormat::Depth24)?.map(Shared::new),
            stencil: ancillary(config.stencil, PlaneFormat::Stencil8)?.map(Shared::new),
            accum: ancillary(config.accum, PlaneFormat::Accum16)?.map(Shared::new),
            front: Shared::new(front),
            back: back.map(Shared::new),
            front_stands_in_for_back: false,
            native: None,
            watcher: None,
        })
    }

    pub fn side(&self, side: Side) -> Option<&Shared<Plane>> {
        match side {
            Side::Front => Some(&self.front),
            Side::Back => {
                self.back.as_ref().or(self.front_stands_in_for_back.then_some(&self.front))
            }
        }
    }

    /// The buffers of those sides that there are, each once.
    pub fn colors(&self, sides: &[Side]) -> impl Iterator<Item = &Shared<Plane>> {
        let buffers = 1 + usize::from(self.back.is_some());
        sides.iter().filter_map(|&side| self.side(side)).take(buffers)
    }

    pub fn size(&self) -> [u32; 2] {
        [self.width, self.height]
    }

    /// Takes another front buffer. The other buffers keep their contents unless the size changes.
    pub fn replace_front(&mut self, front: Plane, budget: &Budget) -> Result<()> {
        let PlaneLayout { width, height, .. } = front.layout();
        if [width as u32, height as u32] == self.size() {
            self.front = Shared::new(front);
        } else {
            self.take_buffers_of(Self::around(front, self.config, budget)?);
        }
        Ok(())
    }

    /// Gives a window other buffers, with as much of the old ones' contents as fits.
    pub fn reallocate(&mut self, config: Config, size: [u32; 2]) -> Result<()> {
        let Some(native) = &mut self.native else { return Ok(()) };
        native.show(&self.front.lock());
        let fresh = Self::allocated_by(&mut **native, config, size)?;
        let old = self.take_buffers_of(fresh);
        for (from, to) in old.planes().into_iter().zip(self.planes()) {
            if let (Some((from, _)), Some((to, _))) = (from, to) {
                copy(&from.lock(), &mut to.lock())?;
            }
        }
        // What was drawn for the old size is not worth showing again.
        self.native.iter_mut().for_each(|native| native.forget_changes());
        Ok(())
    }

    /// Gives back the buffers that it had.
    fn take_buffers_of(&mut self, fresh: Self) -> Self {
        let Self { front_stands_in_for_back, watcher, .. } = *self;
        let native = self.native.take();
        std::mem::replace(self, Self { front_stands_in_for_back, native, watcher, ..fresh })
    }

    /// Whether the window has changed size.
    pub fn is_out_of_date(&mut self) -> bool {
        let size = self.native.as_mut().and_then(|native| native.size());
        size.is_some_and(|size| size != self.size())
    }

    /// Takes on the window's present size. False if the window no longer exists.
    pub fn follow_window(&mut self) -> bool {
        let Some(native) = &mut self.native else { return true };
        let size = native.size();
        self.resize(size)
    }

    fn resize(&mut self, size: Option<[u32; 2]>) -> bool {
        let Some(size) = size else { return false };
        if size.map(|side| side.min(MAX_SURFACE_SIZE)) != self.size() {
            // Without the memory to grow, drawing goes on at the old size.
            _ = self.reallocate(self.config, size);
        }
        true
    }

    /// Makes what was drawn to the front buffer visible.
    pub fn flush(&mut self) {
        if self.native.as_mut().is_some_and(|native| native.show(&self.front.lock())) {
            self.follow_window();
        }
    }

    /// Makes what the window system has drawn part of the front buffer.
    pub fn fetch(&mut self) {
        if let Some(native) = &mut self.native {
            native.fetch(&mut self.front.lock());
        }
    }

    /// Shows the back buffer, which keeps its contents. False if the window no longer exists.
    pub fn swap(&mut self) -> bool {
        self.end_frame();
        let Some(back) = &self.back else {
            self.flush();
            return true;
        };
        let (mut front, mut back) = self.front.lock_both(back);
        let Some(native) = &mut self.native else {
            // The front buffer is no texture, so it has no snapshot whose copy could fail.
            _ = copy(&back, &mut front);
            return true;
        };
        // The size comes first: it waits for the last frame, and leaves this one on its way.
        let size = native.size();
        native.swap(&mut front, &mut back);
        native.show(&front);
        drop((front, back));
        self.resize(size)
    }

    /// The buffer that frames are drawn in.
    pub fn frame(&self) -> &Shared<Plane> {
        self.back.as_ref().unwrap_or(&self.front)
    }

    /// Gives the watcher the frame that is complete.
    pub fn end_frame(&self) {
        if let Some(watcher) = self.watcher {
            watcher(&self.frame().lock());
        }
    }

    /// Each buffer, with the format that it should have.
    fn planes(&self) -> [Option<(&Shared<Plane>, PlaneFormat)>; 5] {
        [
            Some((&self.front, self.config.color)),
            self.back.as_ref().map(|plane| (plane, self.config.color)),
            self.depth.as_ref().map(|plane| (plane, PlaneFormat::Depth24)),
            self.stencil.as_ref().map(|plane| (plane, PlaneFormat::Stencil8)),
            self.accum.as_ref().map(|plane| (plane, PlaneFormat::Accum16)),
        ]
    }

    /// Checks a drawable that came from a save state.
    pub fn check(&self) -> Result<()> {
        use PlaneFormat::{Accum16, Depth24, Stencil8};
        let Config { color, double_buffered, depth, stencil, accum, .. } = self.config;
        let fits = |(plane, wanted): (&Shared<Plane>, PlaneFormat)| {
            let PlaneLayout { format, width, height, .. } = plane.lock().layout();
            format == wanted && [width, height] == self.size().map(|side| side as usize)
        };
        let sound = self.width.max(self.height) <= MAX_SURFACE_SIZE
            && !matches!(color, Depth24 | Stencil8 | Accum16)
            && self.planes().map(|plane| plane.is_some())
                == [true, double_buffered, depth, stencil, accum]
            && self.back.as_ref() != Some(&self.front)
            && self.planes().into_iter().flatten().all(fits);
        ensure(sound, "a drawable's buffers do not match its configuration")
    }
}

/// A plane as large as `like`, if it is `wanted`.
fn own_plane(
    wanted: bool,
    format: PlaneFormat,
    like: &Plane,
    budget: &Budget,
) -> Result<Option<Plane>> {
    let PlaneLayout { width, height, .. } = like.layout();
    wanted.then(|| Plane::new(PlaneLayout::tight(format, width, height), budget)).transpose()
}

/// Copies the pixels that two planes of one format have in common.
pub fn copy(from: &Plane, to: &mut Plane) -> Result<()> {
    let layout = to.layout();
    let len = layout.row_bytes().min(from.layout().row_bytes());
    let bytes = to.bytes_mut()?;
    for y in 0..layout.height.min(from.layout().height) {
        bytes[layout.row(y)][..len].copy_from_slice(&from.row(y)[..len]);
    }
    Ok(())
}
