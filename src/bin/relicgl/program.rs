//! Finding the program, and checking that it can load the library.

use crate::Failure;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::{env, ffi::OsStr, fmt, fs::File, io::Read};

/// Looks where a shell would.
pub fn find(name: &OsStr) -> Result<PathBuf, Failure> {
    let is_runnable = |path: &PathBuf| {
        path.metadata().is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0)
    };
    let (found, reason) = if name.as_encoded_bytes().contains(&b'/') {
        (Some(PathBuf::from(name)).filter(|path| path.exists()), "there is no such file")
    } else {
        let folders = env::var_os("PATH").unwrap_or("/usr/local/bin:/usr/bin:/bin".into());
        let in_folder = |folder: PathBuf| Path::new(".").join(folder).join(name);
        (env::split_paths(&folders).map(in_folder).find(is_runnable), "it is not on the PATH")
    };
    found
        .ok_or_else(|| Failure::NotFound(format!("program {} not found: {reason}", name.display())))
}

/// The first of `libraries` that the program can load. What a script will run cannot be known, so it
/// is taken to be like the launcher.
pub fn library_for<'a>(program: &Path, libraries: &'a [PathBuf]) -> Result<&'a Path, Failure> {
    let like_the_launcher = || Architecture::of(&env::current_exe().ok()?);
    let Some(theirs) = Architecture::of(program).or_else(like_the_launcher) else {
        return Ok(&libraries[0]);
    };
    let built = libraries.iter().filter_map(|path| Some((path, Architecture::of(path)?)));
    let mut others = Vec::new();
    for (library, ours) in built {
        if ours == theirs {
            return Ok(library);
        }
        others.push(ours.to_string());
    }
    Err(if others.is_empty() {
        Failure::Launcher(format!("{} is not a shared library", libraries[0].display()))
    } else {
        Failure::CannotRun(format!(
            "{} is a program of another architecture: it is {theirs}, and this relicgl is {}",
            program.display(),
            others.join(" and ")
        ))
    })
}

#[derive(PartialEq)]
struct Architecture {
    bits: u32,
    machine: u16,
}

impl Architecture {
    /// `None` for a file that is not ELF.
    fn of(path: &Path) -> Option<Self> {
        let mut header = [0; 20];
        File::open(path).ok()?.read_exact(&mut header).ok()?;
        let [0x7f, b'E', b'L', b'F', class, byte_order, .., first, second] = header else {
            return None;
        };
        let read = if byte_order == 1 { u16::from_le_bytes } else { u16::from_be_bytes };
        Some(Self { bits: 32 * u32::from(class), machine: read([first, second]) })
    }
}

impl fmt::Display for Architecture {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let family = match self.machine {
            3 | 62 => "x86",
            40 | 183 => "ARM",
            20 | 21 => "PowerPC",
            243 => "RISC-V",
            other => return write!(out, "{}-bit ELF machine {other}", self.bits),
        };
        write!(out, "{}-bit {family}", self.bits)
    }
}
