//! The embedding interface: explicit contexts, one dispatcher, guest memory and save states.

mod command;
mod context;
mod error;
mod frame;
mod guest;
mod invoke;
mod loans;
mod options;
mod save;

pub use crate::context::command::Kind;
pub use command::Command;
pub use context::{Context, MAX_PARAMETERS};
pub use error::Error;
pub use frame::{Frame, FrameLayout, PixelFormat};
pub use guest::{Guest, GuestMemory, PagedMemory};
pub use invoke::Arg;
pub use options::Options;
pub use save::{restore_all, save_all, save_all_to};
