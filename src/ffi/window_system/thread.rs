//! Changing a thread's context. It has one, whichever interface bound it.

use crate::context::Context;
use crate::ffi::current::{self, Claim};
use crate::shared::Shared;
use crate::surface::Drawable;
use once_cell::sync::Lazy;
use std::{any::Any, cell::RefCell, ffi::c_void, mem::ManuallyDrop, ptr, rc::Rc};

/// What an interface remembers of a binding, to answer "which context and drawable are current?".
pub trait Record: Any {
    /// Runs before the thread lets go of the context.
    fn leave(&self) {
        current::with_current(|context| context.bind_drawables(None, None));
    }
}

thread_local! {
    static RECORD: ManuallyDrop<RefCell<Option<Rc<dyn Record>>>> =
        const { ManuallyDrop::new(RefCell::new(None)) };
}

/// Lets go of this thread's context when the thread ends. A thread-local's destructor would also run
/// in `exit`, before the program's own handlers, which may still draw.
fn abandon_at_thread_end() {
    extern "C" fn at_end(_: *mut c_void) {
        crate::ffi::boundary((), abandon);
    }
    static KEY: Lazy<Option<libc::pthread_key_t>> = Lazy::new(|| {
        let mut key = 0;
        // SAFETY: the library is never unloaded, so the destructor stays callable.
        (unsafe { libc::pthread_key_create(&mut key, Some(at_end)) } == 0).then_some(key)
    });
    if let Some(key) = *KEY {
        // SAFETY: the key is ours, and its value is only a mark.
        unsafe { libc::pthread_setspecific(key, ptr::dangling()) };
    }
}

/// This thread's binding, if the interface that keeps `T`s made it.
#[inline(always)]
pub fn record<T: Record>() -> Option<Rc<T>> {
    crate::ffi::realign_stack();
    let record: Rc<dyn Any> = RECORD.with(|record| record.borrow().clone())?;
    record.downcast().ok()
}

/// Binds a claimed context or, given none, gives the current one other drawables.
pub fn bind(
    claim: Option<Claim>,
    [draw, read]: [Option<Shared<Drawable>>; 2],
    record: impl Record,
) {
    if claim.is_some() {
        release();
        current::make_current(claim);
        abandon_at_thread_end();
    }
    current::with_current(|context| context.bind_drawables(draw, read));
    RECORD.with(|slot| slot.replace(Some(Rc::new(record))));
}

/// Whether the current context draws to `drawable`.
pub fn is_drawing_to(drawable: &Shared<Drawable>) -> bool {
    current::with_current(|context| context.binding.draw.as_ref() == Some(drawable)) == Some(true)
}

/// Completes this thread's drawing, and gives `drawable` its window's size. False if the window is gone.
pub fn follow_window(drawable: &Shared<Drawable>) -> bool {
    if is_drawing_to(drawable) {
        return current::with_current(Context::follow_window) == Some(true);
    }
    current::with_current(Context::finish);
    drawable.lock().follow_window()
}

/// The size of a drawable, which for a window is the one that it has now.
pub fn size_of(drawable: &Shared<Drawable>) -> [u32; 2] {
    if drawable.lock().is_out_of_date() {
        follow_window(drawable);
    }
    drawable.lock().size()
}

/// `glXWaitX` and `eglWaitNative`: GL goes on from what X has drawn. False if the window is gone.
pub fn wait_for_window_system() -> bool {
    let wait = |context: &mut Context| {
        context.finish();
        let exists = context.follow_window();
        let draw = context.binding.draw.as_ref().map(Shared::lock);
        // Reading a window back costs a frame, and its next swap would replace what was read.
        if let Some(mut drawable) = draw.filter(|drawable| !drawable.config.double_buffered) {
            drawable.fetch();
        }
        exists
    };
    current::with_current(wait).unwrap_or(true)
}

/// `glXWaitGL` and `eglWaitClient`: X goes on from what GL has drawn. False if the window is gone.
pub fn wait_for_gl() -> bool {
    let wait = |context: &mut Context| {
        context.finish();
        context.follow_window()
    };
    current::with_current(wait).unwrap_or(true)
}

/// Flushes the current context, and leaves the thread with none.
pub fn release() {
    if let Some(record) = take_record() {
        record.leave();
    }
    current::make_current(None);
}

/// Leaves the thread with no context, and finishes nothing that it was drawing.
pub fn abandon() {
    take_record();
    current::make_current(None);
}

fn take_record() -> Option<Rc<dyn Record>> {
    RECORD.with(|record| record.take())
}
