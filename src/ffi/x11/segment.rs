//! Memory for images, shared with the X server where MIT-SHM allows.

use super::Connection;
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::{ffi::c_int, fs::File, mem, ptr, sync::Arc};
use x11rb::connection::{Connection as _, RequestConnection};
use x11rb::protocol::shm::{self, ConnectionExt};
use x11rb::xcb_ffi::XCBConnection;

/// A mapping of zeros.
#[derive(Debug)]
pub struct Segment {
    pub connection: Arc<Connection>,
    start: *mut u8,
    len: usize,
    /// The server's name for it, if it is shared.
    pub id: Option<shm::Seg>,
}

// SAFETY: the segment only owns the mapping; those who use `start` answer for what they do.
unsafe impl Send for Segment {}
// SAFETY: as above.
unsafe impl Sync for Segment {}

impl Segment {
    /// `None` if there is no memory.
    pub fn new(connection: &Arc<Connection>, len: usize) -> Option<Self> {
        Self::shared(connection, len).or_else(|| Self::map(connection, len, None))
    }

    fn shared(connection: &Arc<Connection>, len: usize) -> Option<Self> {
        connection.with(|xcb| takes_descriptors(xcb).then_some(()))?;
        // SAFETY: the name is a C string, and a descriptor that is returned is new.
        let file = unsafe {
            let descriptor = libc::memfd_create(c"relicgl".as_ptr(), libc::MFD_CLOEXEC);
            (descriptor >= 0).then(|| File::from_raw_fd(descriptor))?
        };
        file.set_len(len as u64).ok()?;
        let mut segment = Self::map(connection, len, Some(&file))?;
        let id = connection.new_id()?;
        connection
            .with(|xcb| xcb.shm_attach_fd(id, OwnedFd::from(file), true).ok()?.check().ok())?;
        segment.id = Some(id);
        Some(segment)
    }

    fn map(connection: &Arc<Connection>, len: usize, file: Option<&File>) -> Option<Self> {
        let (flags, descriptor) = match file {
            Some(file) => (libc::MAP_SHARED, file.as_raw_fd()),
            None => (libc::MAP_PRIVATE | libc::MAP_ANONYMOUS, -1),
        };
        let access = libc::PROT_READ | libc::PROT_WRITE;
        // SAFETY: a new mapping at an address of the system's choice disturbs nothing.
        let start = unsafe { libc::mmap(ptr::null_mut(), len, access, flags, descriptor, 0) };
        (start != libc::MAP_FAILED).then(|| Self {
            connection: connection.clone(),
            start: start.cast(),
            len,
            id: None,
        })
    }

    pub fn start(&self) -> *mut u8 {
        self.start
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        if let Some(id) = self.id {
            self.connection.with(|xcb| {
                xcb.shm_detach(id).ok()?.ignore_error();
                xcb.flush().ok()
            });
        }
        // SAFETY: the mapping is ours, and the server has its own.
        unsafe { libc::munmap(self.start.cast(), self.len) };
    }
}

/// Whether a segment can be sent as a file descriptor. System V keys are never used: a server on
/// another machine or in another container may have a stranger's segment under the same key.
fn takes_descriptors(xcb: &XCBConnection) -> bool {
    let mut family: c_int = 0;
    let mut len = mem::size_of_val(&family) as libc::socklen_t;
    // SAFETY: `family` and `len` are as `SO_DOMAIN` expects.
    unsafe {
        libc::getsockopt(
            xcb.as_raw_fd(),
            libc::SOL_SOCKET,
            libc::SO_DOMAIN,
            (&raw mut family).cast(),
            &mut len,
        )
    };
    let version = || {
        xcb.extension_information(shm::X11_EXTENSION_NAME).ok()??;
        let reply = xcb.shm_query_version().ok()?.reply().ok()?;
        Some((reply.major_version, reply.minor_version))
    };
    family == libc::AF_UNIX && version() >= Some((1, 2))
}
