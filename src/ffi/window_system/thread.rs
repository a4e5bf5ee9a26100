//! Changing a thread's context. It has one, whichever interface bound it.

use crate::ffi::current::{self, Claim};
use crate::shared::Shared;
use crate::surface::Drawable;
use std::{any::Any, cell::RefCell, rc::Rc};

/// What an interface remembers of a binding, to answer "which context and drawable are current?".
pub trait Record: Any {
    /// Runs before the thread lets go of the context.
    fn leave(&self) {
        current::with_current(|context| context.bind_drawables(None, None));
    }
}

thread_local! {
    static RECORD: RefCell<Option<Rc<dyn Record>>> = const { RefCell::new(None) };
}

/// This thread's binding, if the interface that keeps `T`s made it.
pub fn record<T: Record>() -> Option<Rc<T>> {
    let record: Rc<dyn Any> = RECORD.try_with(|record| record.borrow().clone()).ok()??;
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
    }
    current::with_current(|context| context.bind_drawables(draw, read));
    _ = RECORD.try_with(|slot| slot.replace(Some(Rc::new(record))));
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
    RECORD.try_with(RefCell::take).ok().flatten()
}
