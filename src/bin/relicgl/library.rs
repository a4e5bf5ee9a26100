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

/// The libraries that belong to this launcher: the one beside it, as in a build, and those under its
/// prefix, where there may be one for each architecture.
pub fn all() -> Result<Vec<PathBuf>, Failure> {
    let launcher = env::current_exe()
        .map_err(|error| Failure::Launcher(format!("cannot find itself: {error}")))?;
    let folder = launcher.parent().unwrap_or(&launcher);
    let prefix = folder.parent().unwrap_or(folder);
    let triplets = fs::read_dir(prefix.join("lib")).into_iter().flatten().flatten();
    let triplets = triplets.filter(|entry| entry.file_name().to_string_lossy().contains("-linux"));
    let usual = ["lib", "lib64", "lib32"].map(|name| prefix.join(name));
    let installed = usual.into_iter().chain(triplets.map(|entry| entry.path()));
    let places = [folder.into()].into_iter().chain(installed.map(|each| each.join("relicgl")));
    let found: Vec<_> =
        places.filter_map(|place| place.join(LIBRARY).canonicalize().ok()).collect();
    if found.is_empty() {
        let (folder, prefix) = (folder.display(), prefix.display());
        let places = format!("neither in {folder} nor in {prefix}/lib/relicgl");
        return Err(Failure::Launcher(format!("{LIBRARY} is {places}")));
    }
    Ok(found)
}

/// An installation has the links beside the library. For a build they are made, near it if that is allowed.
pub fn system_names(library: &Path) -> Result<PathBuf, Failure> {
    let is_linked = |name| leads_to(&library.with_file_name(name), library);
    let folder = match library.parent() {
        Some(home) if SYSTEM_NAMES.into_iter().all(is_linked) => Ok(home.into()),
        _ => link_all(&library.with_file_name("system-names"), library)
            .or_else(|_| link_all(&private_folder(library)?, library)),
    };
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
