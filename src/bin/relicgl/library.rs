//! Finding the library, and a folder in which it has each of the system's names.

use crate::Failure;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, symlink};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const LIBRARY: &str = "librelicgl.so";

/// The first is the library's soname.
pub const SYSTEM_NAMES: [&str; 11] = [
    "libGL.so.1",
    "libGL.so",
    "libGLX.so.0",
    "libGLX.so",
    "libOpenGL.so.0",
    "libOpenGL.so",
    "libEGL.so.1",
    "libEGL.so",
    "libOSMesa.so.8",
    "libOSMesa.so.6",
    "libOSMesa.so",
];

/// An installation has the folder ready. For a build it is made, beside the library if that is allowed.
pub fn system_names() -> Result<PathBuf, Failure> {
    let library = find()?;
    let is_complete =
        |folder: &PathBuf| SYSTEM_NAMES.iter().all(|name| leads_to(&folder.join(name), &library));
    let beside = ["relicgl", "system-names"].map(|name| library.with_file_name(name));
    let ready = beside.iter().find(|folder| is_complete(folder)).cloned();
    let folder = ready.map_or_else(
        || {
            link_all(&beside[1], &library)
                .or_else(|_| link_all(&private_folder(&library)?, &library))
        },
        Ok,
    );
    let folder = folder.map_err(|error| {
        Failure::Launcher(format!("cannot make links to {}: {error}", library.display()))
    })?;
    if folder.as_os_str().as_encoded_bytes().iter().any(|byte| b":;".contains(byte)) {
        let folder = folder.display();
        return Err(Failure::Launcher(format!(
            "the dynamic loader cannot search {folder}: the name has a colon or semicolon"
        )));
    }
    Ok(folder)
}

/// Beside the launcher, as in a build, or under the same prefix, as when installed.
fn find() -> Result<PathBuf, Failure> {
    let launcher = env::current_exe()
        .map_err(|error| Failure::Launcher(format!("cannot find itself: {error}")))?;
    let folder = launcher.parent().unwrap_or(&launcher);
    let processor = if cfg!(target_arch = "x86") { "i386" } else { env::consts::ARCH };
    let multiarch = format!("../lib/{processor}-linux-gnu");
    let places = [".", "../lib", "../lib64", &multiarch];
    places.iter().find_map(|place| folder.join(place).join(LIBRARY).canonicalize().ok()).ok_or_else(
        || {
            Failure::Launcher(format!(
                "{LIBRARY} is neither in {0} nor in {0}/../lib; `cargo build --release` makes both",
                folder.display()
            ))
        },
    )
}

fn leads_to(link: &Path, library: &Path) -> bool {
    link.canonicalize().is_ok_and(|target| target == library)
}

/// Several launchers may do this at once.
fn link_all(folder: &Path, library: &Path) -> io::Result<PathBuf> {
    fs::create_dir_all(folder)?;
    for link in
        SYSTEM_NAMES.map(|name| folder.join(name)).iter().filter(|link| !leads_to(link, library))
    {
        let draft = folder.join(format!(".{}", std::process::id()));
        _ = fs::remove_file(&draft);
        symlink(library, &draft)?;
        fs::rename(draft, link)?;
    }
    Ok(folder.into())
}

/// A temporary folder for this library's links. Whoever could write to it could run code as this user.
fn private_folder(library: &Path) -> io::Result<PathBuf> {
    let user = fs::metadata("/proc/self")?.uid();
    let mut hasher = DefaultHasher::new();
    library.hash(&mut hasher);
    let folder = env::temp_dir().join(format!("relicgl-{user}-{:x}", hasher.finish()));
    // One from an earlier run will do, if it passes the check.
    _ = fs::DirBuilder::new().mode(0o700).create(&folder);
    let found = folder.symlink_metadata()?;
    let is_private = found.is_dir() && found.uid() == user && found.mode() & 0o022 == 0;
    if is_private {
        Ok(folder)
    } else {
        Err(io::Error::other(format!("{} is not private", folder.display())))
    }
}
